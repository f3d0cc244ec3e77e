package io.agentdashboard.duckdb.internal.snapshot;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.PrivateFolder;
import io.agentdashboard.duckdb.internal.sql.Connections;
import io.agentdashboard.duckdb.internal.sql.Database;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.duckdb.DuckDBConnection;
import org.jspecify.annotations.Nullable;

/** One copy, open for queries. It is closed and deleted when its last reader lets go. */
final class Snapshot {

    private static final String CATALOG = "snapshot";

    /** Failures that say nothing of the file, and pass. */
    private static final String SHORTAGE = "(?is).*(out of memory|cannot allocate|open files|no space left).*";

    private final Path original;
    private final SnapshotCopier.Copy copy;
    private final DuckDBConnection connection;
    private final AtomicInteger holders = new AtomicInteger(1);
    private final Database database;
    private volatile @Nullable String damage;

    /** Takes charge of the copy's folder, even if the copy will not open. */
    Snapshot(Path original, SnapshotCopier.Copy copy, Instant lastWrite) {
        this.original = original;
        this.copy = copy;
        try {
            // Not through the driver, which would register itself with the JVM and outlive an undeployed application.
            connection = DuckDBConnection.newConnection("jdbc:duckdb:", false, null, settings());
            UnpackedLibrary.unlink();
        } catch (SQLException | LinkageError e) {
            PrivateFolder.delete(folder());
            throw new SourceException(
                    "DuckDB's native library did not start."
                            + " It needs a supported platform, and a temporary folder that allows execution.",
                    e);
        }
        try {
            attach();
            database = new Database(Connections.duplicating(connection), CATALOG, lastWrite, this::explain);
        } catch (RuntimeException e) {
            release();
            throw e;
        }
    }

    Database database() {
        return database;
    }

    /** Takes over what is still true of an earlier snapshot's results, and works out again what is in demand. */
    void succeed(Snapshot earlier) {
        if (copy.mainFile() == earlier.copy.mainFile()) {
            copy.log()
                    .changedSince(earlier.copy.log(), database.tables())
                    .ifPresent(changed -> database.inherit(earlier.database, changed));
        }
        database.anticipate(earlier.database);
    }

    /** What a query found to be corrupt, if any did. Opening a database checks only its catalog. */
    @Nullable
    String damage() {
        return damage;
    }

    void retain() {
        holders.incrementAndGet();
    }

    void release() {
        if (holders.decrementAndGet() == 0) {
            try {
                connection.close();
            } catch (SQLException ignored) {
                // Nothing was written, so nothing is lost.
            }
            PrivateFolder.delete(folder());
        }
    }

    private Path folder() {
        return requireNonNull(copy.path().getParent());
    }

    private Properties settings() {
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        settings.setProperty("memory_limit", "1GB");
        settings.setProperty("threads", "2");
        // The default is a folder in the working directory, which may be the one being watched.
        settings.setProperty("temp_directory", folder().resolve("spill").toString());
        return settings;
    }

    /** Attaching replays logs that DuckDB 1.5 fails on when it opens the file directly. */
    private void attach() {
        try (Statement statement = connection.createStatement()) {
            statement.execute(
                    "ATTACH '" + copy.path().toString().replace("'", "''") + "' AS " + CATALOG + " (READ_ONLY)");
            statement.execute("SET enable_external_access = false");
            statement.execute("SET lock_configuration = true");
        } catch (SQLException e) {
            String cause = cause(e);
            if (cause.matches(SHORTAGE)) {
                throw new IllegalStateException(cause, e);
            }
            String verdict = cause.contains("version")
                    ? " was written by a DuckDB that this one cannot read. Use a newer duckdb_jdbc."
                    : " or its log is corrupt. Restore it from a backup.";
            throw new SourceException(original + verdict + " DuckDB says: " + cause, e);
        }
    }

    private SourceException explain(SQLException e) {
        String cause = cause(e);
        if (!cause.matches(SHORTAGE) && cause.matches("(?s).*(IO Error|Serialization Error|[Cc]orrupt).*")) {
            String message = original + " is corrupt in places. Restore it from a backup. DuckDB says: " + cause;
            damage = message;
            return new SourceException(message, e);
        }
        return new SourceException("A query on " + original + " failed. DuckDB says: " + cause, e);
    }

    private String cause(SQLException e) {
        return String.valueOf(e.getMessage())
                .replace(copy.path().toString(), original.toString())
                .lines()
                .limit(2)
                .collect(Collectors.joining(" "));
    }
}
