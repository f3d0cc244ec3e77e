package io.agentdashboard.duckdb.internal.snapshot;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.duckdb.internal.sql.Database;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A reader's hold on one view of the database, or on the reason why there is none. */
public final class Lease implements AutoCloseable {

    private final @Nullable Database database;
    private final Health health;
    private final long revision;
    private final Runnable release;
    private final AtomicBoolean closed = new AtomicBoolean();

    Lease(@Nullable Database database, Health health, long revision, Runnable release) {
        this.database = database;
        this.health = health;
        this.revision = revision;
        this.release = release;
    }

    /** The data, or a {@link SourceException} that says why there is none. */
    public Database database() {
        if (database == null) {
            throw new SourceException(health.detail());
        }
        return database;
    }

    public Health health() {
        return health;
    }

    public long revision() {
        return revision;
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            release.run();
        }
    }
}
