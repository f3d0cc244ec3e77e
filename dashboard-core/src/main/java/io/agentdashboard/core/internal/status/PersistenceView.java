package io.agentdashboard.core.internal.status;

import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.ChosenLog;
import io.agentdashboard.core.internal.common.JsonOnly;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The {@code memory_persistence} of the status, by itself. */
public final class PersistenceView extends BuiltInView {

    /** The answer. */
    public record Model(@Nullable Persistence memoryPersistence) implements JsonOnly {}

    public PersistenceView() {
        super("/memory-persistence", "Memory use", "status", EventLogSource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        List<EventLogSource> sources = request.sources(EventLogSource.class);
        SourceProblems problems = new SourceProblems();
        Optional<ChosenLog> chosen = ChosenLog.of(request, sources, problems);
        problems.requireAnyOf(sources);
        return new Model(chosen.map(Persistence::of).orElse(null));
    }
}
