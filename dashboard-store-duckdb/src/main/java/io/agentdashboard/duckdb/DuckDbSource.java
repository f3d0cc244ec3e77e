package io.agentdashboard.duckdb;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.duckdb.internal.perspt.PersptDatabase;
import io.agentdashboard.duckdb.internal.perspt.PersptRuns;
import io.agentdashboard.duckdb.internal.snapshot.SharedDatabase;
import io.agentdashboard.duckdb.internal.snapshot.SnapshotFollower;
import io.agentdashboard.duckdb.internal.snapshot.SnapshotSupply;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The runs in a perspt database, read while the agent writes it.
 *
 * <p>DuckDB's file lock admits one process, so {@link #watch} never opens the file as a database. It reads private
 * copies, which it keeps in an owner-only folder under {@code java.io.tmpdir} until it is closed. It does nothing
 * while nobody reads it. Thread-safe.
 */
public final class DuckDbSource implements EnergySource {

    private static final String DEFAULT_ID = "duckdb";

    /** Polling a file asks for its size and time; polling a shared connection runs a query. */
    private static final Duration FILE_POLL = Duration.ofMillis(100);

    private static final Duration CONNECTION_POLL = Duration.ofMillis(250);

    private final String id;
    private final @Nullable Path file;
    private final SnapshotSupply snapshots;

    private DuckDbSource(String id, @Nullable Path file, SnapshotSupply snapshots) {
        this.id = requireNonNull(id, "id");
        this.file = file;
        this.snapshots = snapshots;
    }

    /**
     * Follows a database that another process writes, under the id {@code duckdb}. The file need not exist yet.
     *
     * <p>Never watch a file that this JVM has open for writing: merely reading it would drop the writer's lock. On
     * Linux the source notices, and reports itself unavailable instead. Use {@link #sharing(Connection)}.
     */
    public static DuckDbSource watch(Path file) {
        return watch(DEFAULT_ID, file);
    }

    /** Like {@link #watch(Path)}, under an id of your choice. */
    public static DuckDbSource watch(String id, Path file) {
        return watch(id, file, Path.of(System.getProperty("java.io.tmpdir")));
    }

    static DuckDbSource watch(String id, Path file, Path temporaryFolder) {
        Path absolute = file.toAbsolutePath();
        return new DuckDbSource(
                id,
                absolute,
                new SnapshotFollower(
                        absolute, temporaryFolder, database -> PersptDatabase.require(absolute, database)));
    }

    /**
     * Reads a database that this JVM writes, under the id {@code duckdb}. The source runs read-only transactions on
     * duplicates of the connection, and sees committed rows alone. It copies nothing, and never closes the connection.
     *
     * @param connection a DuckDB connection, or a pool's wrapper of one, that stays open as long as the dashboard
     * @throws IllegalArgumentException if it is closed, or is not DuckDB's
     */
    public static DuckDbSource sharing(Connection connection) {
        return sharing(DEFAULT_ID, connection);
    }

    /** Like {@link #sharing(Connection)}, under an id of your choice. */
    public static DuckDbSource sharing(String id, Connection connection) {
        SharedDatabase shared = new SharedDatabase(
                connection,
                database -> PersptDatabase.require("The shared database", database),
                PersptDatabase::fingerprint);
        return new DuckDbSource(id, shared.file(), shared);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return snapshots.revision();
    }

    @Override
    public Duration pollInterval() {
        return snapshots instanceof SharedDatabase ? CONNECTION_POLL : FILE_POLL;
    }

    @Override
    public Map<String, String> scope() {
        return Map.of("database", file == null ? "in memory" : file.toString());
    }

    @Override
    public DataSource snapshot() {
        return open();
    }

    @Override
    public Health health() {
        return read(DataSource::health);
    }

    @Override
    public List<Run> runs(RunQuery query) {
        return read(runs -> runs.runs(query));
    }

    @Override
    public Optional<Run> run(String runId) {
        return read(runs -> runs.run(runId));
    }

    @Override
    public TaskGraph tasks(String runId) {
        return read(runs -> runs.tasks(runId));
    }

    @Override
    public List<Activity> activity(String runId, @Nullable String nodeId, int limit) {
        return read(runs -> runs.activity(runId, nodeId, limit));
    }

    @Override
    public Optional<Budget> budget(String runId) {
        return read(runs -> runs.budget(runId));
    }

    @Override
    public Optional<Charter> charter(String runId) {
        return read(runs -> runs.charter(runId));
    }

    @Override
    public List<EnergyReading> energy(String runId, String nodeId, int before, int limit) {
        return read(runs -> runs.energy(runId, nodeId, before, limit));
    }

    @Override
    public EnergyThreshold energyThreshold(String runId) {
        return read(runs -> runs.energyThreshold(runId));
    }

    @Override
    public void close() {
        snapshots.close();
    }

    private PersptRuns open() {
        return new PersptRuns(id, scope(), snapshots.acquire());
    }

    private <T> T read(Function<PersptRuns, T> reader) {
        try (PersptRuns snapshot = open()) {
            return reader.apply(snapshot);
        }
    }
}
