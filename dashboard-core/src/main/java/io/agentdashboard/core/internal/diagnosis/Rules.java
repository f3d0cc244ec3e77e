package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.common.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every rule, at its threshold. Thread-safe. */
public final class Rules {

    /** Not a rule, but set like one: how many of each source's newest runs and logs are examined. */
    static final String RECENT = "recent_sessions";

    /** So that a wide failure does not bury the rest. */
    private static final int MOST_OF_A_KIND = 25;

    private static final Set<String> CAUSES = Set.of("diverging", "oscillating", "plateau");

    final BrokenChain brokenChain = new BrokenChain();
    final StaleMemory staleMemory = new StaleMemory();
    final ProjectionLag projectionLag = new ProjectionLag();
    final DeadJobs deadJobs = new DeadJobs();
    final SourceDown sourceDown = new SourceDown();

    /** In the order in which they explain one another. */
    private final List<Rule<RunCase>> forRuns;

    private final Map<String, Double> thresholds;

    /** Takes the thresholds that differ from the usual ones. An infinite one turns its rule off. */
    public Rules(Map<String, Double> thresholds, Prices prices) {
        this.thresholds = Map.copyOf(thresholds);
        this.forRuns = List.of(
                new Stalled(),
                new DegradedVerification(),
                new Diverging(),
                new Oscillating(),
                new Plateau(),
                new Failed(),
                new StatusMismatch(),
                new RepeatedResponse(),
                new UnverifiedLedger(),
                new BudgetRisk(),
                new CostOutlier(prices),
                new Blocked());
    }

    /** Refuses a name that is unknown, and a value that is too low. */
    public static void check(String kind, double threshold) {
        Rules rules = new Rules(Map.of(), new Prices(Map.of()));
        Map<String, Double> least = new TreeMap<>(Map.of(RECENT, 1.0));
        Stream.concat(
                        rules.forRuns.stream(),
                        Stream.of(
                                rules.brokenChain,
                                rules.staleMemory,
                                rules.projectionLag,
                                rules.deadJobs,
                                rules.sourceDown))
                .forEach(rule -> least.put(rule.kind, rule.leastThreshold));
        Double lowest = least.get(kind);
        if (lowest == null) {
            throw new IllegalArgumentException(
                    "There is no rule '" + kind + "'. There are: " + String.join(", ", least.keySet()) + ".");
        }
        if (!(threshold >= lowest)) {
            throw new IllegalArgumentException(
                    "The threshold of " + kind + " must be at least " + Words.number(lowest) + ".");
        }
        for (Rule<RunCase> rule : rules.forRuns) {
            if (rule.kind.equals(kind) && Double.isFinite(threshold) && threshold > rule.greatestThreshold()) {
                throw new IllegalArgumentException(
                        "The threshold of " + kind + " may be at most " + Words.number(rule.greatestThreshold()) + ".");
            }
        }
    }

    /** A run's findings, the root cause first. A rule that cannot read what it needs says so, and costs no other. */
    public List<Finding> examine(RunSource source, Session session, TaskGraph graph) {
        SourceProblems problems = new SourceProblems();
        List<Finding> findings = new ArrayList<>(problems.attempt(source, () -> {
            RunCase run = new RunCase(source, session, graph);
            return ranked(
                    run,
                    forRuns.stream()
                            .flatMap(rule -> problems.attempt(source, () -> apply(rule, run)).stream())
                            .toList());
        }));
        problems.list()
                .forEach(problem -> findings.add(new Finding(
                        SourceDown.KIND,
                        Finding.Severity.WARNING,
                        session.source(),
                        session.sessionId(),
                        null,
                        "Not every rule could be checked. " + problem.message(),
                        Link.to("status"))));
        return findings;
    }

    <C> List<Finding> apply(Rule<C> rule, C examined) {
        return isOn(rule) ? rule.check(examined, thresholds.getOrDefault(rule.kind, rule.usualThreshold)) : List.of();
    }

    boolean isOn(Rule<?> rule) {
        return Double.isFinite(thresholds.getOrDefault(rule.kind, rule.usualThreshold));
    }

    int recent() {
        return (int) Math.min(500, thresholds.getOrDefault(RECENT, 5.0));
    }

    /**
     * What lies downstream of a failure follows from it, and of two failures the one that holds up more comes first.
     */
    private static List<Finding> ranked(RunCase run, List<Finding> found) {
        Set<String> explained = found.stream()
                .filter(finding -> CAUSES.contains(finding.kind()))
                .map(Finding::nodeId)
                .collect(Collectors.toSet());
        Set<String> consequences =
                run.failures().values().stream().flatMap(Set::stream).collect(Collectors.toCollection(HashSet::new));
        List<Finding> ranked = found.stream()
                .filter(finding -> !(finding.kind().equals("failed") && explained.contains(finding.nodeId())))
                .sorted(Comparator.comparing((Finding finding) -> consequences.contains(finding.nodeId()))
                        .thenComparing(Finding::severity, Comparator.reverseOrder())
                        .thenComparing(finding -> !finding.kind().equals("stalled"))
                        .thenComparingInt(finding -> -run.failures()
                                .getOrDefault(finding.nodeId(), Set.of())
                                .size()))
                .toList();
        Map<String, Long> counts = ranked.stream().collect(Collectors.groupingBy(Finding::kind, Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : ranked) {
            int number = seen.merge(finding.kind(), 1, Integer::sum);
            if (number <= MOST_OF_A_KIND) {
                kept.add(finding);
            } else if (number == MOST_OF_A_KIND + 1) {
                long more = counts.getOrDefault(finding.kind(), 0L) - MOST_OF_A_KIND;
                kept.add(run.finding(
                        finding.kind(),
                        finding.severity(),
                        "The same holds for " + Words.count(more, "more node") + ".",
                        run.link("dag")));
            }
        }
        return kept;
    }
}
