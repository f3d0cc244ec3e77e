package io.agentdashboard.duckdb;

import io.agentdashboard.duckdb.internal.snapshot.Lease;
import java.util.Map;
import java.util.function.Function;

/** A source fixed on one view of the database, for one request. */
final class PinnedSource extends PersptSource {

    private final DuckDbSource origin;
    private final Lease lease;

    PinnedSource(DuckDbSource origin, Lease lease) {
        super(origin.folders);
        this.origin = origin;
        this.lease = lease;
    }

    @Override
    public String id() {
        return origin.id();
    }

    @Override
    public long revision() {
        return lease.revision();
    }

    @Override
    public Map<String, String> scope() {
        return origin.scope();
    }

    @Override
    public void close() {
        lease.close();
    }

    @Override
    <T> T read(Function<Lease, T> reader) {
        return reader.apply(lease);
    }
}
