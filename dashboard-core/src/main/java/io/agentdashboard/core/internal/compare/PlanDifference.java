package io.agentdashboard.core.internal.compare;

import io.agentdashboard.api.run.TaskGraph;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How two plans differ. Dependencies are compared only between nodes that both have. */
public record PlanDifference(
        List<String> onlyInA,
        List<String> onlyInB,
        List<String> otherGoal,
        List<Need> needsOnlyInA,
        List<Need> needsOnlyInB) {

    /** One node needs another. */
    public record Need(String from, String to) {}

    static PlanDifference of(List<CompareView.Pair> pairs, TaskGraph a, TaskGraph b) {
        Function<Predicate<CompareView.Pair>, List<String>> ids = wanted ->
                pairs.stream().filter(wanted).map(CompareView.Pair::id).toList();
        Set<String> shared = Set.copyOf(ids.apply(pair -> pair.a() != null && pair.b() != null));
        return new PlanDifference(
                ids.apply(pair -> pair.b() == null),
                ids.apply(pair -> pair.a() == null),
                ids.apply(pair -> pair.a() != null
                        && pair.b() != null
                        && pair.a().goal() != null
                        && pair.b().goal() != null
                        && !pair.a().goal().equals(pair.b().goal())),
                without(needs(a, shared), needs(b, shared)),
                without(needs(b, shared), needs(a, shared)));
    }

    public boolean same() {
        return Stream.of(onlyInA, onlyInB, otherGoal, needsOnlyInA, needsOnlyInB)
                .allMatch(List::isEmpty);
    }

    private static Set<Need> needs(TaskGraph graph, Set<String> nodes) {
        return graph.edges().stream()
                .filter(edge -> edge.relation() == null && nodes.contains(edge.from()) && nodes.contains(edge.to()))
                .map(edge -> new Need(edge.from(), edge.to()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static List<Need> without(Set<Need> some, Set<Need> others) {
        return some.stream().filter(need -> !others.contains(need)).toList();
    }
}
