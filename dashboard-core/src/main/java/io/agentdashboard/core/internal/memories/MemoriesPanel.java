package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.chart.Bars;
import io.agentdashboard.core.internal.chart.Histogram;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The memories on Home. */
public record MemoriesPanel(
        long total,
        List<Shelf> collections,
        Bars types,
        Bars projects,
        Bars levels,
        Histogram days,
        List<Card> newest,
        boolean partial,
        List<String> notes) {

    private static final int TYPES = 100;
    private static final int PROJECTS = 10;
    private static final int DAYS = 90;
    private static final int NEWEST = 10;

    /** Null if no source holds memories, or none can be read. */
    public static @Nullable MemoriesPanel of(ViewRequest request, SourceProblems problems) {
        Memories memories = new Memories(request, problems);
        MemoryFilter visible = memories.visible();
        MemoriesPanel panel = new MemoriesPanel(
                memories.count(visible),
                memories.collections(),
                Bars.top(memories.tally(visible, Facet.TYPE), TYPES),
                Bars.top(memories.tally(visible, Facet.PROJECT), PROJECTS),
                Bars.inOrder(memories.levels(visible)),
                memories.daily(request.now(), DAYS),
                memories.page(visible, null, NEWEST).items(),
                memories.sources().isPartial(),
                memories.sources().caveats());
        return memories.sources().allFailed() ? null : panel;
    }
}
