package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.MemoryUse;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.Words;
import java.util.List;

/** An agent that used its memory has not for so many events. One that never did may have none. */
final class StaleMemory extends Rule<LogSession> {

    StaleMemory() {
        super("stale_memory", 25, 1);
    }

    @Override
    List<Finding> check(LogSession log, double threshold) {
        MemoryUse use = log.memoryUse();
        return use == null
                        || use.lastUseSeq() == null
                        || use.eventsSince() < threshold
                        || log.status() == Chain.State.VERIFYING
                ? List.of()
                : List.of(new Finding(
                        kind,
                        Finding.Severity.WARNING,
                        log.source(),
                        log.sessionId(),
                        null,
                        "The agent has not used its memory for " + Words.count(use.eventsSince(), "event")
                                + ", since event " + use.lastUseSeq() + ".",
                        Link.session(log.source(), log.sessionId())));
    }
}
