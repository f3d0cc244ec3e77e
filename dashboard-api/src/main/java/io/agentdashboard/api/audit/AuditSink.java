package io.agentdashboard.api.audit;

import io.agentdashboard.api.Answer;
import java.io.IOException;
import java.util.List;

/** Where the dashboard records that an address was revealed. Must be thread-safe. */
@FunctionalInterface
public interface AuditSink {

    /** Returns once the record is safe. If this throws, or outlasts the dashboard's timeout, nothing is revealed. */
    void record(Reveal reveal) throws IOException;

    /** What has been recorded, for the Decisions page. By default a sink cannot be read, and the page says so. */
    default Answer<List<Reveal>> recorded() throws IOException {
        return new Answer<>(
                List.of(), List.of("Reveals of addresses are recorded by the application, and are not listed here."));
    }
}
