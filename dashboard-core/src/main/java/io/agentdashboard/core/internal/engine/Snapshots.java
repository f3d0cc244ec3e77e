package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.IdentityHashMap;
import java.util.List;

/** The snapshots that one request reads. Each is taken when first needed, and then kept. Not thread-safe. */
final class Snapshots implements AutoCloseable {

    private final IdentityHashMap<DataSource, DataSource> taken = new IdentityHashMap<>();

    DataSource of(DataSource source) {
        return taken.computeIfAbsent(source, Snapshots::take);
    }

    @Override
    public void close() {
        SourceProblems logged = new SourceProblems();
        taken.forEach((source, snapshot) -> logged.attempt(source, () -> {
            if (snapshot != source) {
                snapshot.close();
            }
            return List.of();
        }));
    }

    /** A source that cannot give a snapshot stands in for it, so that its failure shows where it is read. */
    private static DataSource take(DataSource source) {
        return new SourceProblems()
                .attempt(source, () -> List.of(source.snapshot())).stream()
                        .findFirst()
                        .orElse(source);
    }
}
