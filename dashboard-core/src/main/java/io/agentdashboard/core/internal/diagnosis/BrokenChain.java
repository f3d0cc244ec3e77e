package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.log.Chain;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.Words;
import java.util.List;

/** A log's hash chain is broken, which leaves at least so many events untrusted. */
final class BrokenChain extends Rule<LogSession> {

    static final String KIND = "broken_chain";

    BrokenChain() {
        super(KIND, 1, 1);
    }

    @Override
    List<Finding> check(LogSession log, double threshold) {
        Chain.Fault fault = log.integrity().fault();
        if (log.status() != Chain.State.BROKEN || fault == null) {
            return List.of();
        }
        long untrusted = Math.max(1, log.eventCount() - fault.seq() + 1);
        return untrusted < threshold
                ? List.of()
                : List.of(new Finding(
                        kind,
                        Finding.Severity.ERROR,
                        log.source(),
                        log.sessionId(),
                        null,
                        "The hash chain breaks at event " + fault.seq() + " (line " + fault.line() + "), so "
                                + Words.count(untrusted, "event") + " from there on cannot be trusted.",
                        Link.session(log.source(), log.sessionId())));
    }
}
