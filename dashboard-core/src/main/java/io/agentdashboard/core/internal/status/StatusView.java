package io.agentdashboard.core.internal.status;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.ChosenLog;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.common.SourceStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What is being read, and how each source is doing. It reads only what sources keep at hand, so it suits monitoring.
 */
public final class StatusView extends BuiltInView {

    /**
     * The page.
     *
     * @param scope the first source to use a name wins; each source's own scope is complete
     * @param memory the event logs, beside their sources' scope; null if no source holds any
     */
    public record Model(
            Map<String, @Nullable Object> scope,
            List<SourceStatus> sources,
            @Nullable Map<String, Object> memory,
            @Nullable Persistence memoryPersistence) {}

    public StatusView() {
        super("/status", "Sources", "status", DataSource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        List<SourceStatus> sources = SourceStatus.all(request);
        Map<String, @Nullable Object> scope = new LinkedHashMap<>(Map.of("read_only", true));
        sources.forEach(source -> source.scope().forEach(scope::putIfAbsent));
        List<EventLogSource> logSources = request.sources(EventLogSource.class);
        if (logSources.isEmpty()) {
            return new Model(scope, sources, null, null);
        }
        scope.putIfAbsent("session_id", null);
        scope.putIfAbsent("projection_backend", "embedded");
        // Each source's health already says why it cannot be read.
        SourceProblems problems = new SourceProblems();
        return new Model(
                scope,
                sources,
                memory(logSources, problems),
                ChosenLog.of(request, logSources, problems).map(Persistence::of).orElse(null));
    }

    private static Map<String, Object> memory(List<EventLogSource> sources, SourceProblems problems) {
        Map<String, Object> memory = new LinkedHashMap<>();
        sources.forEach(source -> SourceStatus.of(source).scope().forEach(memory::putIfAbsent));
        List<LogSession> logs = LogSession.all(sources, problems);
        memory.put("session_count", logs.size());
        memory.put(
                "total_events", logs.stream().mapToLong(LogSession::eventCount).sum());
        memory.put("sessions", logs);
        memory.put("skipped_logs", LogSession.skipped(sources, problems));
        return memory;
    }
}
