package io.agentdashboard.duckdb.internal.snapshot;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.duckdb.internal.sql.Connections;
import io.agentdashboard.duckdb.internal.sql.Database;
import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import org.duckdb.DuckDBConnection;
import org.jspecify.annotations.Nullable;

/**
 * Reads the database that this JVM has open. Each view is a read-only transaction on a duplicate of the host's
 * connection, so the host's own statements and transactions are left alone, and no file is opened.
 */
public final class SharedDatabase implements SnapshotSupply {

    private static final String WHERE = "SELECT path FROM duckdb_databases() WHERE database_name = ?";

    private final DuckDBConnection host;
    private final String catalog;
    private final @Nullable Path file;
    private final Consumer<Database> validator;
    private final Function<Database, Long> fingerprint;
    private @Nullable Database latest;
    private long latestFingerprint;
    private volatile boolean closed;

    /** The fingerprint is a number that differs whenever the data does. */
    public SharedDatabase(Connection connection, Consumer<Database> validator, Function<Database, Long> fingerprint) {
        this.validator = validator;
        this.fingerprint = fingerprint;
        try {
            host = connection.unwrap(DuckDBConnection.class);
            // Asked of the host's connection, since a duplicate does not inherit its USE.
            catalog = host.getCatalog();
            try (Connection own = host.duplicate();
                    PreparedStatement statement = own.prepareStatement(WHERE)) {
                statement.setString(1, catalog);
                ResultSet result = statement.executeQuery();
                String path = result.next() ? result.getString(1) : null;
                file = path == null ? null : Path.of(path).toAbsolutePath();
            }
        } catch (SQLException e) {
            throw new IllegalArgumentException("sharing() needs an open DuckDB connection.", e);
        }
    }

    /** The database's file, or null if it is in memory. */
    public @Nullable Path file() {
        return file;
    }

    @Override
    public long revision() {
        try (Lease lease = acquire()) {
            return lease.revision();
        }
    }

    @Override
    public Lease acquire() {
        Connection own;
        try {
            if (closed) {
                return unavailable("The source is closed.");
            }
            own = host.duplicate();
        } catch (SQLException e) {
            return unavailable("The application has closed the connection that it shared. Share one that stays open.");
        }
        try (Statement statement = own.createStatement()) {
            statement.execute("BEGIN TRANSACTION READ ONLY");
            Database database = new Database(Connections.single(own), catalog, lastWrite(), SharedDatabase::explain);
            validator.accept(database);
            long revision = fingerprint.apply(database);
            shareAnswers(database, revision);
            return new Lease(
                    database, Health.ok("Reading through the application's own connection"), revision, () -> end(own));
        } catch (SQLException | SourceException e) {
            end(own);
            return unavailable(String.valueOf((e instanceof SQLException sql ? explain(sql) : e).getMessage()));
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    private synchronized void shareAnswers(Database database, long revision) {
        if (latest != null && latestFingerprint == revision) {
            database.shareAnswersOf(latest);
        }
        latest = database;
        latestFingerprint = revision;
    }

    /** Asking a file's time opens nothing, and so is safe for the lock. */
    private Instant lastWrite() {
        return file == null
                ? Instant.EPOCH
                : Instant.ofEpochMilli(Math.max(file.toFile().lastModified(), new File(file + ".wal").lastModified()));
    }

    private static Lease unavailable(String detail) {
        return new Lease(null, Health.unavailable(detail), detail.hashCode(), () -> {});
    }

    private static SourceException explain(SQLException e) {
        return new SourceException(
                "A query on the shared connection failed. DuckDB says: "
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                e);
    }

    private static void end(Connection own) {
        try {
            own.close();
        } catch (SQLException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }
}
