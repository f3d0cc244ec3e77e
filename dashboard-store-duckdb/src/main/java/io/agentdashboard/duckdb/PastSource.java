package io.agentdashboard.duckdb;

import io.agentdashboard.duckdb.internal.perspt.Past;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.snapshot.Lease;
import java.util.function.Function;

/** A source as it answered for one run at an earlier moment. */
final class PastSource extends PersptSource {

    private final PersptSource present;
    private final Past past;

    PastSource(PersptSource present, Past past) {
        super(present.folders);
        this.present = present;
        this.past = past;
    }

    @Override
    public String id() {
        return present.id();
    }

    @Override
    public long revision() {
        return present.revision();
    }

    @Override
    <T> T read(Function<Lease, T> reader) {
        return present.read(reader);
    }

    @Override
    Store store(Lease lease) {
        return new Store(lease.database(), past);
    }
}
