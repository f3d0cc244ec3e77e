package io.agentdashboard.core.internal.decisions;

import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.Check;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The latest decisions of every kind, or a page of those of one kind. */
public final class DecisionsView extends BuiltInView {

    private static final int LIMIT_OF_EACH = 10;
    private static final int LIMIT_OF_ONE = 50;
    private static final int MAX_LIMIT = 500;

    /** The page. {@code counts} has the kinds of which there are any, and {@code sections} those that are shown. */
    public record Model(String sessionId, Map<String, Long> counts, List<Section> sections) {}

    /** Decisions of one kind, newest first. The cursor is good together with that {@code kind}. */
    public record Section(
            Decision.Kind kind,
            long total,
            List<Decision> decisions,
            @Nullable String nextCursor) {

        /** The columns of a grid of checks. */
        public List<String> checkNames() {
            return decisions.stream()
                    .flatMap(decision -> decision.checks().stream())
                    .map(Check::name)
                    .distinct()
                    .toList();
        }
    }

    public DecisionsView() {
        super("/sessions/{id}/decisions", "Decisions", "decisions", DecisionSource.class, OptionalInt.of(50));
    }

    @Override
    public Model model(ViewRequest request) {
        Optional<Decision.Kind> only = request.parameter("kind").map(DecisionsView::kind);
        int limit = request.intParameter("limit", only.isPresent() ? LIMIT_OF_ONE : LIMIT_OF_EACH, 1, MAX_LIMIT);
        String after = only.flatMap(kind -> request.parameter("cursor")).orElse(null);
        String node = request.parameter("node").orElse(null);
        String runId = request.run().id();
        DecisionSource source = request.source(DecisionSource.class);

        Map<String, Long> counts = new LinkedHashMap<>();
        List<Section> sections = new ArrayList<>();
        new TreeMap<>(source.decisionCounts(runId, node)).forEach((kind, total) -> {
            if (total > 0) {
                counts.put(name(kind), total);
            }
            if (total > 0 && only.orElse(kind) == kind) {
                Slice<Decision> page =
                        Slice.of(source.decisions(runId, kind, node, after, limit + 1), limit, Decision::id);
                sections.add(new Section(kind, total, page.items(), page.nextCursor()));
            }
        });
        return new Model(runId, counts, sections);
    }

    private static Decision.Kind kind(String name) {
        return Arrays.stream(Decision.Kind.values())
                .filter(kind -> name(kind).equals(name))
                .findFirst()
                .orElseThrow(() -> ViewException.badRequest("kind must be one of "
                        + Arrays.stream(Decision.Kind.values())
                                .map(DecisionsView::name)
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    private static String name(Decision.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
