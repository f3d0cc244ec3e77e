package io.agentdashboard.core;

import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.audit.AuditSource;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.core.internal.audit.AuditExport;
import io.agentdashboard.core.internal.audit.AuditView;
import io.agentdashboard.core.internal.calls.CallTextDownload;
import io.agentdashboard.core.internal.calls.CallView;
import io.agentdashboard.core.internal.calls.CallsExport;
import io.agentdashboard.core.internal.calls.CallsView;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.checkout.CheckoutView;
import io.agentdashboard.core.internal.checkout.HandoffDownload;
import io.agentdashboard.core.internal.compare.CompareView;
import io.agentdashboard.core.internal.contacts.ContactView;
import io.agentdashboard.core.internal.contacts.ContactsView;
import io.agentdashboard.core.internal.dag.DagView;
import io.agentdashboard.core.internal.decisions.DecisionsView;
import io.agentdashboard.core.internal.diagnosis.Checkup;
import io.agentdashboard.core.internal.diagnosis.CheckupView;
import io.agentdashboard.core.internal.diagnosis.DiagnosisView;
import io.agentdashboard.core.internal.diagnosis.MetricsRoute;
import io.agentdashboard.core.internal.diagnosis.Rules;
import io.agentdashboard.core.internal.energy.EnergyView;
import io.agentdashboard.core.internal.engine.PathPattern;
import io.agentdashboard.core.internal.events.EventView;
import io.agentdashboard.core.internal.events.EventsExport;
import io.agentdashboard.core.internal.events.EventsView;
import io.agentdashboard.core.internal.events.LogOverviewView;
import io.agentdashboard.core.internal.find.FindView;
import io.agentdashboard.core.internal.graph.GraphRoute;
import io.agentdashboard.core.internal.graph.GraphView;
import io.agentdashboard.core.internal.home.HomeView;
import io.agentdashboard.core.internal.memories.AnalyticsView;
import io.agentdashboard.core.internal.memories.LinksView;
import io.agentdashboard.core.internal.memories.MemoriesView;
import io.agentdashboard.core.internal.memories.MemoryDetailView;
import io.agentdashboard.core.internal.memories.SearchView;
import io.agentdashboard.core.internal.memories.StatsRoute;
import io.agentdashboard.core.internal.overview.OverviewView;
import io.agentdashboard.core.internal.replay.MomentsRoute;
import io.agentdashboard.core.internal.report.ReportView;
import io.agentdashboard.core.internal.sandbox.SandboxView;
import io.agentdashboard.core.internal.services.ServiceView;
import io.agentdashboard.core.internal.sessions.SessionsView;
import io.agentdashboard.core.internal.status.PersistenceView;
import io.agentdashboard.core.internal.status.StatusView;
import io.agentdashboard.core.internal.timeline.TimelineView;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pages that come with the dashboard. */
final class BuiltInViews {

    private BuiltInViews() {}

    /** The built-in pages, and then the plug-ins'. */
    static List<ViewModule> with(List<ViewModule> views, Prices prices, Rules rules, AuditSink sink, Duration timeout) {
        Checkup checkup = new Checkup(rules);
        OverviewView overview = new OverviewView(rules);
        DagView dag = new DagView(rules);
        CallsView calls = new CallsView(prices);

        Stream<ViewModule> builtIn = Stream.of(
                new HomeView(checkup),
                new SessionsView(RunSource.class),
                new StatusView(),
                overview,
                dag,
                new EnergyView(),
                calls,
                new CallView(prices),
                new CallsExport(prices),
                new CallTextDownload(CallText.Part.PROMPT),
                new CallTextDownload(CallText.Part.RESPONSE),
                new SandboxView(),
                new DecisionsView(),
                new TimelineView());
        // These give way to a plug-in with the same path, which may be older than they are.
        Stream<ViewModule> yielding = Stream.<ViewModule>of(
                        new SessionsView(EventLogSource.class),
                        new LogOverviewView(),
                        new EventsView(),
                        new EventsExport(),
                        new EventView(),
                        new PersistenceView(),
                        new GraphView(),
                        new GraphRoute(GraphRoute.Question.SUMMARY),
                        new GraphRoute(GraphRoute.Question.NEIGHBORHOOD),
                        new GraphRoute(GraphRoute.Question.SEARCH),
                        new GraphRoute(GraphRoute.Question.PATH_TO_EVENT),
                        new CheckoutView(),
                        new HandoffDownload(),
                        new CheckupView(checkup),
                        new MetricsRoute(checkup),
                        new DiagnosisView(rules),
                        new MomentsRoute(),
                        new CompareView(rules, prices),
                        new FindView(),
                        new ReportView(overview, dag, calls),
                        new MemoriesView(),
                        new MemoryDetailView(),
                        new SearchView(),
                        new StatsRoute(),
                        new AnalyticsView(),
                        LinksView.page(),
                        LinksView.data(),
                        ServiceView.first(),
                        ServiceView.named(),
                        new ContactsView(),
                        new ContactView(),
                        new AuditView(AuditSource.class, sink, timeout),
                        new AuditView(ContactSource.class, sink, timeout),
                        new AuditExport(AuditSource.class, sink, timeout),
                        new AuditExport(ContactSource.class, sink, timeout))
                .filter(page -> views.stream().noneMatch(view -> displaces(view, page)));
        return Stream.of(builtIn, yielding, views.stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** A plug-in's tab of runs leaves the logs their own. */
    private static boolean displaces(ViewModule plugIn, ViewModule page) {
        boolean ofLogs = page.path().startsWith("/sessions") && page.capability() == EventLogSource.class;
        return !ofLogs && PathPattern.parse(plugIn.path()).sameAs(PathPattern.parse(page.path()));
    }
}
