package io.agentdashboard.core.internal.compare;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.chart.LineChart;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.MayLackInput;
import io.agentdashboard.core.internal.common.MissingInput;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.diagnosis.Rules;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two runs side by side, their nodes matched by id. */
public final class CompareView extends BuiltInView {

    private static final int READINGS = 100;

    /**
     * The page. Until two runs are chosen, it has only the choices.
     *
     * @param nodes those that went differently come first
     * @param energy of one node, in both runs
     */
    public record Model(
            @Nullable Side a,
            @Nullable Side b,
            List<Pair> nodes,
            @Nullable PlanDifference plan,
            @Nullable Curves energy,
            List<Session> choices)
            implements MayLackInput {

        @Override
        public @Nullable MissingInput missing() {
            return plan == null ? new MissingInput("runs_required", "Name two runs, as ?a=ID&b=ID.") : null;
        }
    }

    /** The nodes of one id. */
    public record Pair(
            String id, @Nullable NodeCard a, @Nullable NodeCard b) {

        public boolean differs() {
            return a == null
                    || b == null
                    || a.state() != b.state()
                    || !a.recentEnergy().equals(b.recentEnergy());
        }

        public int readings() {
            return Stream.of(a, b)
                    .filter(Objects::nonNull)
                    .mapToInt(node -> node.recentEnergy().size())
                    .sum();
        }
    }

    /** A node's first totals in each run. */
    public record Curves(String node, List<Double> a, List<Double> b) {

        public LineChart chart() {
            Map<String, List<Double>> series = new LinkedHashMap<>();
            int length = Math.max(a.size(), b.size());
            series.put(
                    "A",
                    IntStream.range(0, length)
                            .mapToObj(i -> i < a.size() ? a.get(i) : Double.NaN)
                            .toList());
            series.put(
                    "B",
                    IntStream.range(0, length)
                            .mapToObj(i -> i < b.size() ? b.get(i) : Double.NaN)
                            .toList());
            return LineChart.of(series, 1, 0);
        }
    }

    private record Found(RunSource source, Session session) {}

    private final Rules rules;
    private final Prices prices;

    public CompareView(Rules rules, Prices prices) {
        super("/compare", "Compare", "run-comparison", RunSource.class, OptionalInt.of(15));
        this.rules = rules;
        this.prices = prices;
    }

    @Override
    public Model model(ViewRequest request) {
        List<Session> recent = Session.recent(request.sources(RunSource.class), request.now(), new SourceProblems());
        if (request.parameter("a").isEmpty() || request.parameter("b").isEmpty()) {
            return new Model(null, null, List.of(), null, null, recent);
        }
        Found a = find(request, "a", null);
        Found b = find(request, "b", a.session);
        TaskGraph first = a.source.tasks(a.session.sessionId());
        TaskGraph second = b.source.tasks(b.session.sessionId());
        Map<String, Pair> byId = new LinkedHashMap<>();
        NodeCard.all(first, a.session).forEach(node -> byId.put(node.id(), new Pair(node.id(), node, null)));
        NodeCard.all(second, b.session)
                .forEach(node -> byId.merge(
                        node.id(),
                        new Pair(node.id(), null, node),
                        (left, right) -> new Pair(node.id(), left.a, node)));
        List<Pair> pairs = byId.values().stream()
                .sorted(Comparator.comparing((Pair pair) -> !pair.differs())
                        .thenComparing(pair -> pair.a == null || pair.b == null))
                .toList();
        Optional<Pair> plotted = request.parameter("node")
                .map(byId::get)
                .or(() -> pairs.stream()
                        .max(Comparator.comparing((Pair pair) -> pair.a != null && pair.b != null)
                                .thenComparingInt(Pair::readings)))
                .filter(pair -> pair.readings() > 0);
        return new Model(
                Side.of(a.source, a.session, first, rules, prices),
                Side.of(b.source, b.session, second, rules, prices),
                pairs,
                PlanDifference.of(List.copyOf(byId.values()), first, second),
                plotted.map(pair -> new Curves(pair.id, totals(a, pair.a), totals(b, pair.b)))
                        .orElse(null),
                Stream.concat(recent.stream(), Stream.of(a.session, b.session))
                        .distinct()
                        .toList());
    }

    /** Where two sources have the id, the second run is the other one. */
    private static Found find(ViewRequest request, String side, @Nullable Session other) {
        String id = request.parameter(side).orElseThrow();
        SourceProblems problems = new SourceProblems();
        return request.sources(RunSource.class).stream()
                .filter(source -> request.parameter("source_" + side)
                        .map(source.id()::equals)
                        .orElse(true))
                .flatMap(source -> problems
                        .attempt(source, () -> source.run(id).stream().toList())
                        .stream()
                        .map(run -> new Found(source, Session.of(source, run, request.now()))))
                .min(Comparator.comparing(found -> found.session.equals(other)))
                .orElseThrow(() -> problems.list().isEmpty()
                        ? ViewException.notFound("There is no run '" + id + "'.")
                        : new SourceException(problems.list().get(0).message()));
    }

    private static List<Double> totals(Found run, @Nullable NodeCard node) {
        if (node == null) {
            return List.of();
        }
        return run.source instanceof EnergySource measured
                ? measured.energy(run.session.sessionId(), node.id(), READINGS + 1, READINGS).stream()
                        .map(EnergyReading::total)
                        .toList()
                : node.recentEnergy();
    }
}
