package io.agentdashboard.duckdb.internal.snapshot;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.duckdb.internal.sql.Database;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A reader's hold on the current snapshot, or on the reason why there is none. */
public final class Lease implements AutoCloseable {

    private final @Nullable Snapshot snapshot;
    private final Health health;
    private final long revision;
    private final AtomicBoolean closed = new AtomicBoolean();

    Lease(@Nullable Snapshot snapshot, Health health, long revision) {
        this.snapshot = snapshot;
        this.health = health;
        this.revision = revision;
        if (snapshot != null) {
            snapshot.retain();
        }
    }

    /** The data, or a {@link SourceException} that says why there is none. */
    public Database database() {
        if (snapshot == null) {
            throw new SourceException(health.detail());
        }
        return snapshot.database();
    }

    public Health health() {
        return health;
    }

    public long revision() {
        return revision;
    }

    @Override
    public void close() {
        if (snapshot != null && closed.compareAndSet(false, true)) {
            snapshot.release();
        }
    }
}
