package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.Health;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.common.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A source cannot be read, is partly failing, or has served old data for so many seconds. */
final class SourceDown extends Rule<SourceDown.Case> {

    static final String KIND = "source_down";

    record Case(SourceStatus status, Instant now) {}

    SourceDown() {
        super(KIND, 30, 0);
    }

    @Override
    List<Finding> check(Case source, double threshold) {
        SourceStatus status = source.status;
        if (status.state() == Health.State.UNAVAILABLE) {
            return List.of(finding(status.id(), Finding.Severity.ERROR, status.detail()));
        }
        Instant asOf = status.dataAsOf();
        long age = asOf == null
                ? Long.MAX_VALUE
                : Duration.between(asOf, source.now).toSeconds();
        return status.state() != Health.State.DEGRADED || age < threshold
                ? List.of()
                : List.of(finding(
                        status.id(),
                        Finding.Severity.WARNING,
                        status.detail() + (asOf == null ? "" : " What is shown is " + Words.duration(age) + " old.")));
    }

    static Finding finding(String source, Finding.Severity severity, String message) {
        return new Finding(KIND, severity, source, null, null, message, Link.to("status"));
    }
}
