package io.agentdashboard.duckdb.internal.snapshot;

/** Where a source gets its unchanging views of a database. Thread-safe. */
public interface SnapshotSupply extends AutoCloseable {

    /** Changes when the data or the health does. */
    long revision();

    Lease acquire();

    @Override
    void close();
}
