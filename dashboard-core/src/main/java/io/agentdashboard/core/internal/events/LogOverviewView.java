package io.agentdashboard.core.internal.events;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Histogram;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.ChosenLog;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.memory.Lag;
import java.util.List;
import java.util.OptionalInt;

/** An event log at a glance. */
public final class LogOverviewView extends BuiltInView {

    private static final int EVENTS_SHOWN = 10;

    /** The page. {@code events} are the newest few, and none for a caller who may not read them. */
    public record Model(
            LogSession session,
            LogProfile profile,
            Histogram histogram,
            List<EventRow> events,
            boolean eventsAllowed,
            List<Lag> projections,
            List<SourceProblems.Entry> problems) {}

    public LogOverviewView() {
        super("/sessions/{id}", "Overview", "log-overview", EventLogSource.class, OptionalInt.of(0));
    }

    static EventLog log(ViewRequest request) {
        String id = request.pathValue("id");
        return request.source(EventLogSource.class)
                .log(id)
                .orElseThrow(() -> ViewException.notFound("There is no session '" + id + "'."));
    }

    @Override
    public Model model(ViewRequest request) {
        EventLogSource source = request.source(EventLogSource.class);
        EventLog log = log(request);
        LogSession session = LogSession.of(source, log);
        EventFilter all = EventFilter.all(log.id());
        SourceProblems problems = new SourceProblems();
        boolean allowed = request.clearance().allows(Sensitivity.CONFIDENTIAL);
        List<EventRow> events = allowed
                ? problems.attempt(
                        source,
                        () -> source.events(all, null, EVENTS_SHOWN).stream()
                                .map(EventRow.maker(source))
                                .toList())
                : List.of();
        return new Model(
                session,
                log.profile(),
                Activities.of(List.of(source), List.of(session), all, problems),
                events,
                allowed,
                Lag.ofOtherSources(request, new ChosenLog(source, log.id(), log), problems),
                problems.list());
    }
}
