package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Session;
import java.util.List;
import java.util.OptionalInt;

/** All that the rules find in one run. */
public final class DiagnosisView extends BuiltInView {

    /** The page, the root cause first. */
    public record Model(String sessionId, List<Finding> findings) {}

    private final Rules rules;

    public DiagnosisView(Rules rules) {
        super("/sessions/{id}/diagnosis", "Diagnosis", "run-findings", RunSource.class, OptionalInt.of(5));
        this.rules = rules;
    }

    @Override
    public boolean replays() {
        return true;
    }

    @Override
    public Model model(ViewRequest request) {
        RunSource source = request.source(RunSource.class);
        Session session = Session.of(request);
        return new Model(session.sessionId(), rules.examine(source, session, source.tasks(session.sessionId())));
    }
}
