package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.service.ServiceSource;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.services.ServiceSummary;
import java.util.List;
import java.util.Locale;

/** A service has given up on at least so many jobs of one queue. */
final class DeadJobs extends Rule<ServiceSummary> {

    DeadJobs() {
        super("dead_jobs", 1, 1);
    }

    @Override
    List<Finding> check(ServiceSummary service, double threshold) {
        return service.warnings().stream()
                .filter(warning -> warning.kind().equals(kind) && warning.count() >= threshold)
                .map(warning -> finding(service, warning))
                .toList();
    }

    /** What a service warns of beside dead jobs, which is its own judgement and has no threshold. */
    List<Finding> others(ServiceSummary service) {
        return service.warnings().stream()
                .filter(warning -> !warning.kind().equals(kind))
                .map(warning -> finding(service, warning))
                .toList();
    }

    private static Finding finding(ServiceSummary service, ServiceSource.Warning warning) {
        return new Finding(
                warning.kind(),
                Finding.Severity.WARNING,
                service.source(),
                null,
                null,
                warning.message(),
                Link.to("services", service.source())
                        .with("section", warning.section().toLowerCase(Locale.ROOT)));
    }
}
