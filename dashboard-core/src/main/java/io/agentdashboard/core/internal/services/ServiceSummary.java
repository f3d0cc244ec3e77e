package io.agentdashboard.core.internal.services;

import io.agentdashboard.api.service.ServiceSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.List;

/** A service, and what it warns of. */
public record ServiceSummary(String source, List<ServiceSource.Warning> warnings) {

    /** One that cannot be read has no warnings: its health says so. */
    public static List<ServiceSummary> all(ViewRequest request) {
        SourceProblems shownElsewhere = new SourceProblems();
        return request.sources(ServiceSource.class).stream()
                .map(source -> new ServiceSummary(source.id(), shownElsewhere.attempt(source, source::warnings)))
                .toList();
    }
}
