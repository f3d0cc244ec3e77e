package io.agentdashboard.duckdb;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.duckdb.internal.perspt.PersptDatabase;
import io.agentdashboard.duckdb.internal.sandbox.SandboxFolders;
import io.agentdashboard.duckdb.internal.snapshot.Lease;
import io.agentdashboard.duckdb.internal.snapshot.SharedDatabase;
import io.agentdashboard.duckdb.internal.snapshot.SnapshotFollower;
import io.agentdashboard.duckdb.internal.snapshot.SnapshotSupply;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The runs in a perspt database, read while the agent writes it.
 *
 * <p>DuckDB's file lock admits one process, so {@link #watch} never opens the file as a database. It reads private
 * copies, which it keeps in an owner-only folder under {@code java.io.tmpdir} until it is closed. It does nothing
 * while nobody reads it. It has every capability of a run: energy, model calls, sandboxes, decisions, a timeline and
 * replay. Thread-safe.
 */
public final class DuckDbSource extends PersptSource {

    private static final String DEFAULT_ID = "duckdb";

    /** Polling a file asks for its size and time; polling a shared connection runs a query. */
    private static final Duration FILE_POLL = Duration.ofMillis(100);

    private static final Duration CONNECTION_POLL = Duration.ofMillis(250);

    private final String id;
    private final @Nullable Path file;
    private final SnapshotSupply snapshots;

    private DuckDbSource(String id, @Nullable Path file, SnapshotSupply snapshots, @Nullable Path workspace) {
        super(new SandboxFolders(workspace, file == null ? null : file.getParent()));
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
                new SnapshotFollower(absolute, temporaryFolder, database -> PersptDatabase.require(absolute, database)),
                null);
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
        return new DuckDbSource(id, shared.file(), shared, null);
    }

    /**
     * A source to use in place of this one, which looks for sandboxes in a workspace too. A session's relative working
     * directory is resolved against it before the database's folder, and a missing one is replaced by it.
     */
    public DuckDbSource withWorkspace(Path workspace) {
        return new DuckDbSource(id, file, snapshots, workspace.toAbsolutePath().normalize());
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return 31 * snapshots.revision() + folders.revision();
    }

    @Override
    public Duration pollInterval() {
        return snapshots instanceof SharedDatabase ? CONNECTION_POLL : FILE_POLL;
    }

    @Override
    public Map<String, String> scope() {
        String database = file == null ? "in memory" : file.toString();
        Path workspace = folders.workspace();
        return workspace == null
                ? Map.of("database", database)
                : Map.of("database", database, "workspace", workspace.toString());
    }

    @Override
    public DataSource snapshot() {
        return new PinnedSource(this, snapshots.acquire());
    }

    @Override
    public void close() {
        snapshots.close();
    }

    @Override
    <T> T read(Function<Lease, T> reader) {
        try (Lease lease = snapshots.acquire()) {
            return reader.apply(lease);
        }
    }
}
