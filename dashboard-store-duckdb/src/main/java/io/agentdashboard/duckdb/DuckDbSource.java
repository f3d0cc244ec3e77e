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
import io.agentdashboard.duckdb.internal.perspt.PersptRuns;
import io.agentdashboard.duckdb.internal.snapshot.SnapshotFollower;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The runs in a perspt database, read while the agent writes it.
 *
 * <p>DuckDB's file lock admits one process, so this source never opens the file as a database. It reads private
 * copies, which it keeps in an owner-only folder under {@code java.io.tmpdir} until it is closed. It does nothing
 * while nobody reads it. Thread-safe.
 */
public final class DuckDbSource implements EnergySource {

    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

    private final String id;
    private final Path file;
    private final SnapshotFollower follower;

    DuckDbSource(String id, Path file, Path temporaryFolder) {
        this.id = requireNonNull(id, "id");
        this.file = file.toAbsolutePath();
        this.follower = new SnapshotFollower(this.file, temporaryFolder, PersptRuns::requirePerspt);
    }

    /**
     * Follows a database that another process writes, under the id {@code duckdb}. The file need not exist yet.
     *
     * <p>Never watch a file that this JVM has open for writing: merely reading it would drop the writer's lock. On
     * Linux the source notices, and reports itself unavailable instead.
     */
    public static DuckDbSource watch(Path file) {
        return watch("duckdb", file);
    }

    /** Like {@link #watch(Path)}, under an id of your choice. */
    public static DuckDbSource watch(String id, Path file) {
        return new DuckDbSource(id, file, Path.of(System.getProperty("java.io.tmpdir")));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return follower.revision();
    }

    @Override
    public Duration pollInterval() {
        return POLL_INTERVAL;
    }

    @Override
    public Map<String, String> scope() {
        return Map.of("database", file.toString());
    }

    @Override
    public EnergySource snapshot() {
        return new PersptRuns(id, scope(), follower.acquire());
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
        follower.close();
    }

    private <T> T read(Function<EnergySource, T> reader) {
        try (EnergySource snapshot = snapshot()) {
            return reader.apply(snapshot);
        }
    }
}
