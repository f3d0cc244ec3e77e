package io.agentdashboard.core.internal.memories;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.memory.VectorSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Bars;
import io.agentdashboard.core.internal.chart.Histogram;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How the memories are spread over time, types, projects, levels, recalls and tags, and over their vectors' space. */
public final class AnalyticsView extends BuiltInView {

    private static final int DAYS = 180;
    private static final int ROWS = 10;
    private static final int TAGS = 60;
    private static final long[] RECALL_STEPS = {0, 1, 2, 3, 5, 10, 20, 50, 100};

    /**
     * The page.
     *
     * @param recalls only of the memories that record a count
     * @param mappable the collections whose vectors can be read
     * @param map null until one that is costly has been asked for
     */
    public record Model(
            long total,
            Histogram daily,
            Bars projects,
            Map<String, Bars> typesByProject,
            Map<String, Map<String, Long>> sensitivityByType,
            Bars recalls,
            Bars tags,
            Palette palette,
            List<Shelf> mappable,
            @Nullable VectorMap map,
            boolean partial,
            List<String> notes,
            List<SourceProblems.Entry> problems) {

        /** From 0 to 5, for a cell of the heat map. The square root keeps small counts visible. */
        public long heat(long count) {
            long most = sensitivityByType.values().stream()
                    .flatMap(row -> row.values().stream())
                    .mapToLong(Long::longValue)
                    .max()
                    .orElse(1);
            return count == 0 ? 0 : (long) Math.ceil(5 * Math.sqrt((double) count / most));
        }
    }

    private final VectorMaps maps = new VectorMaps();

    public AnalyticsView() {
        super("/analytics", "Analytics", "memory-analytics", MemorySource.class, OptionalInt.of(70));
    }

    @Override
    public Model model(ViewRequest request) {
        Memories memories = new Memories(request, new SourceProblems());
        MemoryFilter visible = memories.visible();
        long total = memories.count(visible);
        Bars types = Bars.top(memories.tally(visible, Facet.TYPE), ROWS);
        Bars projects = Bars.top(memories.tally(visible, Facet.PROJECT), ROWS);
        Map<String, Bars> typesByProject = new LinkedHashMap<>();
        projects.names()
                .forEach(project -> typesByProject.put(
                        project, Bars.top(memories.tally(visible.withProject(project), Facet.TYPE), ROWS)));
        Map<String, Map<String, Long>> levels = new LinkedHashMap<>();
        types.names().forEach(type -> levels.put(type, memories.levels(visible.withType(type))));
        Histogram daily = memories.daily(request.now(), DAYS);
        Bars recalls = recalls(memories.tally(visible, Facet.RECALLS));
        Bars tags = Bars.top(memories.tally(visible, Facet.TAG), TAGS);
        List<VectorSource> vectorSources = request.sources(VectorSource.class);
        List<Shelf> mappable = memories.collections().stream()
                .filter(shelf -> shelf.holdsMemories() && requireNonNullElse(shelf.count(), 0L) > 0)
                .filter(shelf ->
                        vectorSources.stream().anyMatch(source -> source.id().equals(shelf.source())))
                .toList();
        memories.sources().requireAny();
        return new Model(
                total,
                daily,
                projects,
                typesByProject,
                levels,
                recalls,
                tags,
                Palette.of(types.names()),
                mappable,
                maps.chosen(request, vectorSources, mappable).orElse(null),
                memories.sources().isPartial(),
                memories.sources().caveats(),
                memories.sources().problems());
    }

    private static Bars recalls(Map<String, Long> counts) {
        Map<String, Long> steps = new LinkedHashMap<>();
        for (int i = 0; i < RECALL_STEPS.length && !counts.isEmpty(); i++) {
            long low = RECALL_STEPS[i];
            long high = i + 1 < RECALL_STEPS.length ? RECALL_STEPS[i + 1] - 1 : Long.MAX_VALUE;
            steps.put(
                    high == Long.MAX_VALUE ? low + " or more" : low == high ? "" + low : low + " to " + high,
                    counts.entrySet().stream()
                            .filter(entry ->
                                    Long.parseLong(entry.getKey()) >= low && Long.parseLong(entry.getKey()) <= high)
                            .mapToLong(Map.Entry::getValue)
                            .sum());
        }
        return Bars.inOrder(steps);
    }
}
