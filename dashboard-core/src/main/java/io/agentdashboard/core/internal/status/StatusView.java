package io.agentdashboard.core.internal.status;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.SourceStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** What is being read, and how each source is doing. It reads no data, so it suits monitoring. */
public final class StatusView extends BuiltInView {

    /** In {@code scope}, the first source to use a name wins; each source's own scope is complete. */
    public record Model(Map<String, Object> scope, List<SourceStatus> sources) {}

    public StatusView() {
        super("/status", "Sources", "status", DataSource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        List<SourceStatus> sources = SourceStatus.all(request);
        Map<String, Object> scope = new LinkedHashMap<>(Map.of("read_only", true));
        sources.forEach(source -> source.scope().forEach(scope::putIfAbsent));
        return new Model(scope, sources);
    }
}
