package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.NodeCounts;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.memory.Lag;
import io.agentdashboard.core.internal.services.ServiceSummary;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Examines everything that is current: the sources, their logs and services, and their latest runs. Thread-safe. */
public final class Checkup {

    private static final int RUNNING_CONSIDERED = 50;

    /**
     * What was found, and in what.
     *
     * @param findings those of one session stand together, the root cause first; the gravest sessions come first
     */
    public record Report(List<Finding> findings, List<Examined> runs, int logs, List<SourceStatus> sources) {

        /** The findings of each session or source, in order. */
        public List<Group> groups() {
            Map<List<String>, List<Finding>> grouped = findings.stream()
                    .collect(Collectors.groupingBy(Checkup::subject, LinkedHashMap::new, Collectors.toList()));
            return grouped.entrySet().stream()
                    .map(group -> new Group(
                            runs.stream()
                                    .map(Examined::session)
                                    .filter(run -> group.getKey().equals(List.of(run.source(), run.sessionId())))
                                    .findFirst()
                                    .orElse(null),
                            group.getValue()))
                    .toList();
        }

        /** Whether a source is still being read, so that there may be more to find. */
        public boolean loading() {
            return sources.stream().anyMatch(source -> source.state() == Health.State.LOADING);
        }
    }

    /** A run that was examined. */
    public record Examined(Session session, NodeCounts nodes) {}

    /** The findings about one thing, which is a run if there is one. */
    public record Group(@Nullable Session run, List<Finding> findings) {}

    private record Result(NodeCounts nodes, List<Finding> findings) {}

    private final Rules rules;
    private final Briefly<List<Object>, Result> resting = new Briefly<>();

    public Checkup(Rules rules) {
        this.rules = rules;
    }

    /** {@code ?session_id=} narrows it to one run or log. */
    public Report of(ViewRequest request) {
        Optional<String> only = request.parameter("session_id");
        List<SourceStatus> sources = SourceStatus.all(request);
        SourceProblems problems = new SourceProblems();
        List<Finding> findings = new ArrayList<>();
        sources.forEach(
                status -> findings.addAll(rules.apply(rules.sourceDown, new SourceDown.Case(status, request.now()))));
        List<Examined> runs = new ArrayList<>();
        for (RunSource source : request.sources(RunSource.class)) {
            for (Run run : problems.attempt(
                    source,
                    () -> only.map(id -> source.run(id).stream().toList())
                            .orElseGet(() -> current(source, request.now())))) {
                Session session = Session.of(source, run, request.now());
                for (Result result : problems.attempt(source, () -> List.of(examine(source, run, session)))) {
                    runs.add(new Examined(session, result.nodes));
                    findings.addAll(result.findings);
                }
            }
        }
        int logs = 0;
        for (EventLogSource source : request.sources(EventLogSource.class)) {
            List<LogSession> own = LogSession.all(List.of(source), problems).stream()
                    .filter(log -> only.map(log.sessionId()::equals).orElse(true))
                    .sorted(LogSession.LATEST_FIRST)
                    .toList();
            logs += own.size();
            findings.addAll(examine(request, source, own, problems));
        }
        for (ServiceSummary service : only.isPresent() ? List.<ServiceSummary>of() : ServiceSummary.all(request)) {
            findings.addAll(rules.apply(rules.deadJobs, service));
            findings.addAll(rules.deadJobs.others(service));
        }
        // A source that is well by its own word, but fails a read, has not been checked.
        problems.list().stream()
                .filter(problem -> rules.isOn(rules.sourceDown))
                .filter(problem -> sources.stream()
                        .anyMatch(status -> status.id().equals(problem.source())
                                && status.state() != Health.State.UNAVAILABLE
                                && status.state() != Health.State.LOADING))
                .forEach(problem ->
                        findings.add(SourceDown.finding(problem.source(), Finding.Severity.ERROR, problem.message())));
        return new Report(gravestFirst(findings), runs, logs, sources);
    }

    /** A killed agent's run is running for ever, so an older one counts only for a day after it was last heard from. */
    private List<Run> current(RunSource source, Instant now) {
        List<Run> newest = source.runs(
                rules.recent() <= Session.RECENT_RUNS.limit() ? Session.RECENT_RUNS : RunQuery.newest(rules.recent()));
        Stream<Run> running = source.runs(new RunQuery(RunStatus.RUNNING, "", null, RUNNING_CONSIDERED)).stream()
                .filter(run ->
                        run.lastActivityAt() != null && run.lastActivityAt().isAfter(now.minus(1, ChronoUnit.DAYS)))
                .limit(rules.recent());
        return Stream.concat(newest.stream().limit(rules.recent()), running)
                .distinct()
                .toList();
    }

    private Result examine(RunSource source, Run run, Session session) {
        Supplier<Result> work = () -> {
            TaskGraph graph = source.tasks(run.id());
            return new Result(NodeCounts.of(NodeCard.all(graph, session)), rules.examine(source, session, graph));
        };
        return session.over() ? resting.get(List.of(source.id(), run), work) : work.get();
    }

    private List<Finding> examine(
            ViewRequest request, EventLogSource source, List<LogSession> latestFirst, SourceProblems problems) {
        List<Finding> findings = new ArrayList<>();
        latestFirst.forEach(log -> findings.addAll(rules.apply(rules.brokenChain, log)));
        for (LogSession log : latestFirst.subList(0, Math.min(rules.recent(), latestFirst.size()))) {
            findings.addAll(rules.apply(rules.staleMemory, log));
            Lag.ofOtherSources(request, source, log.sessionId(), problems)
                    .forEach(lag -> findings.addAll(rules.apply(rules.projectionLag, lag)));
        }
        return findings;
    }

    private static List<Finding> gravestFirst(List<Finding> findings) {
        return findings.stream()
                .collect(Collectors.groupingBy(Checkup::subject, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing(
                        group -> Collections.max(
                                group.stream().map(Finding::severity).toList()),
                        Comparator.reverseOrder()))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> subject(Finding finding) {
        return Stream.concat(Stream.of(finding.source()), Stream.ofNullable(finding.sessionId()))
                .toList();
    }
}
