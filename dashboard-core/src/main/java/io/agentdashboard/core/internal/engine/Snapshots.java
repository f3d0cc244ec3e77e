package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.core.internal.common.Failures;
import java.util.IdentityHashMap;

/** The snapshots that one request reads. Each is taken when first needed, and then kept. */
final class Snapshots implements AutoCloseable {

    private final IdentityHashMap<DataSource, DataSource> taken = new IdentityHashMap<>();
    private boolean closed;

    /** Synchronized because a page that has timed out may still be running. */
    synchronized DataSource of(DataSource source) {
        return closed ? source : taken.computeIfAbsent(source, Snapshots::take);
    }

    @Override
    public synchronized void close() {
        closed = true;
        taken.forEach((source, snapshot) -> {
            try {
                if (snapshot != source) {
                    snapshot.close();
                }
            } catch (RuntimeException e) {
                Failures.explain("Closing a snapshot of '" + source.id() + "'", e);
            }
        });
    }

    /** A source that cannot give a snapshot stands in for it, so that its failure shows where it is read. */
    private static DataSource take(DataSource source) {
        try {
            return source.snapshot();
        } catch (RuntimeException e) {
            Failures.explain("Source '" + source.id() + "'", e);
            return source;
        }
    }
}
