package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.NameList;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.common.Positions;
import io.agentdashboard.core.internal.common.Slice;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The memories that match some filters, the newest first. */
public final class MemoriesView extends BuiltInView {

    private static final int USUAL_LIMIT = 50;
    private static final int MAX_LIMIT = 200;

    /** A page by its number costs all the pages before it. */
    private static final int DEEPEST = 5000;

    /** One page of the list. {@code page} is null after a cursor. */
    public record Model(
            List<Card> memories,
            long total,
            @Nullable Integer page,
            boolean hasMore,
            @Nullable String nextCursor,
            Filters filters,
            boolean partial,
            List<String> notes,
            List<SourceProblems.Entry> problems) {}

    /** What is chosen, where the URL does not say it plainly, and what there is to choose from. */
    public record Filters(
            NameList chosenTags,
            @Nullable Instant after,
            @Nullable Instant before,
            List<String> collections,
            List<String> types,
            List<String> projects,
            List<String> tags,
            List<Sensitivity> levels) {}

    public MemoriesView() {
        super("/memories", "Memories", "memory-list", MemorySource.class, OptionalInt.of(50));
    }

    @Override
    public Model model(ViewRequest request) {
        Memories memories = new Memories(request, new SourceProblems());
        NameList tags = NameList.of(request, "tags", "tag");
        MemoryFilter wanted = memories.visible()
                .withCollection(request.parameter("collection").orElse(null))
                .withType(request.parameter("type").orElse(null))
                .withProject(request.parameter("project").orElse(null))
                .withTags(tags.names())
                .between(Parameters.time(request, "after"), Parameters.time(request, "before"));
        MemoryFilter filter = Parameters.choice(request, "sensitivity", Sensitivity.class)
                .map(wanted::onlyLevel)
                .orElse(wanted);
        int limit = request.intParameter("limit", USUAL_LIMIT, 1, MAX_LIMIT);
        Position after = Positions.after(request);
        int page = after != null ? 1 : request.intParameter("page", 1, 1, Integer.MAX_VALUE);
        if (page > DEEPEST / limit) {
            throw ViewException.badRequest(
                    "page reaches the first " + DEEPEST + " memories. Follow next_cursor to go further.");
        }
        Slice<Card> slice = memories.page(filter, after, page * limit);
        Positions.requireAsWhole(request, memories.sources());
        long total = memories.count(filter);
        memories.sources().requireAny();
        return new Model(
                slice.items().stream().skip((page - 1L) * limit).toList(),
                total,
                after == null ? page : null,
                slice.nextCursor() != null,
                slice.nextCursor(),
                filters(request, tags, filter),
                memories.sources().isPartial(),
                memories.sources().caveats(),
                memories.sources().problems());
    }

    /** Read apart, as a choice that is missing takes nothing from the list. */
    private static Filters filters(ViewRequest request, NameList tags, MemoryFilter filter) {
        Memories memories = new Memories(request, new SourceProblems());
        return new Filters(
                tags,
                filter.from(),
                filter.to(),
                memories.choices(Facet.COLLECTION),
                memories.choices(Facet.TYPE),
                memories.choices(Facet.PROJECT),
                memories.choices(Facet.TAG),
                List.copyOf(EnumSet.range(Sensitivity.PUBLIC, request.clearance())));
    }
}
