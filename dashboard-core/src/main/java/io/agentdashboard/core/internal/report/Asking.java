package io.agentdashboard.core.internal.report;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.view.ViewRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request for the same run, with other parameters. */
record Asking(ViewRequest request, Map<String, String> parameters) implements ViewRequest {

    @Override
    public Instant now() {
        return request.now();
    }

    @Override
    public Sensitivity clearance() {
        return request.clearance();
    }

    @Override
    public String pathValue(String name) {
        return request.pathValue(name);
    }

    @Override
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(parameters.get(name));
    }

    @Override
    public <S extends DataSource> List<S> sources(Class<S> capability) {
        return request.sources(capability);
    }

    @Override
    public <S extends DataSource> S source(Class<S> capability) {
        return request.source(capability);
    }

    @Override
    public Run run() {
        return request.run();
    }
}
