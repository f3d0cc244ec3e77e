package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.JsonOnly;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The figures of Home's memory panel, for scripts. */
public final class StatsRoute extends BuiltInView {

    /** The answer. A count that is not known is null. */
    public record Model(
            long total,
            Map<String, @Nullable Long> collectionCounts,
            Map<String, Long> typeDistribution,
            List<Project> topProjects,
            List<Day> timeline_90d,
            Map<String, Long> sensitivityBreakdown,
            List<Card> recent,
            boolean partial,
            List<String> notes,
            List<SourceProblems.Entry> problems)
            implements JsonOnly {}

    /** How many memories a project has. */
    public record Project(String project, long count) {}

    /** How many memories were made on a day in UTC. */
    public record Day(LocalDate date, long count) {}

    public StatsRoute() {
        super("/stats", "Statistics", "memory-stats", MemorySource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        SourceProblems problems = new SourceProblems();
        MemoriesPanel panel = MemoriesPanel.of(request, problems);
        if (panel == null) {
            problems.requireAnyOf(request.sources(MemorySource.class));
            throw ViewException.notFound("No source has the data for this page.");
        }
        Map<String, @Nullable Long> collections = new LinkedHashMap<>();
        panel.collections()
                .forEach(shelf -> collections.put(
                        collections.containsKey(shelf.name()) ? shelf.source() + "/" + shelf.name() : shelf.name(),
                        shelf.count()));
        return new Model(
                panel.total(),
                collections,
                panel.types().asMap(),
                panel.projects().bars().stream()
                        .map(bar -> new Project(bar.name(), bar.count()))
                        .toList(),
                panel.days().bars().stream()
                        .map(bar -> new Day(LocalDate.ofInstant(bar.from(), ZoneOffset.UTC), bar.count()))
                        .toList(),
                panel.levels().asMap(),
                panel.newest(),
                panel.partial(),
                panel.notes(),
                problems.list());
    }
}
