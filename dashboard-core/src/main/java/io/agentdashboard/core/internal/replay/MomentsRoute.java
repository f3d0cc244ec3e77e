package io.agentdashboard.core.internal.replay;

import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.JsonOnly;
import java.util.List;
import java.util.OptionalInt;

/** The values of {@code at} that a run can be stepped through, for scripts. */
public final class MomentsRoute extends BuiltInView {

    /** The answer, oldest first. The last is the present. */
    public record Model(String sessionId, List<String> moments) implements JsonOnly {}

    public MomentsRoute() {
        super("/sessions/{id}/moments", "Moments", "run-moments", RunSource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        return new Model(
                request.run().id(),
                Replay.ofThePresent(request.source(RunSource.class), request.run()).moments().stream()
                        .map(Object::toString)
                        .toList());
    }
}
