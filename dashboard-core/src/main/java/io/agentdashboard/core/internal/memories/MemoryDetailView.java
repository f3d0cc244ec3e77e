package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.memory.HistorySource;
import io.agentdashboard.api.memory.LinkSource;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Gathering;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One memory in full, with those that are most like it. */
public final class MemoryDetailView extends BuiltInView {

    private static final int SIMILAR = 5;
    private static final int MAX_SIMILAR = 50;
    private static final int MAX_CHARACTERS = 1_000_000;

    /** The page. {@code linked} says that the memory's source has a graph; it may keep no history. */
    public record Model(
            Card memory,
            List<Result> similar,
            @Nullable History history,
            boolean linked,
            List<String> notes,
            List<SourceProblems.Entry> problems) {}

    public MemoryDetailView() {
        super("/memories/{collection}/{id}", "Memory", "memory-list", MemorySource.class, OptionalInt.empty());
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = request.intParameter("similar", SIMILAR, 0, MAX_SIMILAR);
        SourceProblems problems = new SourceProblems();
        for (MemorySource source : request.sources(MemorySource.class)) {
            List<Memory> found = problems.attempt(
                    source,
                    () -> source.memory(request.pathValue("collection"), request.pathValue("id")).stream()
                            .filter(memory -> request.clearance().allows(memory.sensitivity()))
                            .toList());
            if (!found.isEmpty()) {
                return show(request, source, found.get(0), limit);
            }
        }
        if (!problems.list().isEmpty()) {
            throw new SourceException(problems.list().get(0).message());
        }
        // The same words for one above the caller's clearance, whose existence is no business of theirs.
        throw ViewException.notFound("There is no such memory, or none that you may see.");
    }

    private static Model show(ViewRequest request, MemorySource source, Memory memory, int limit) {
        Gathering<MemorySource> own = new Gathering<>(List.of(source), new SourceProblems());
        List<Result> similar = limit == 0
                ? List.of()
                : own.items(
                                same -> same.similar(memory, request.clearance(), limit),
                                (id, match) -> Result.of(id, match, Result.anyOf(List.of())))
                        .filter(result ->
                                request.clearance().allows(result.memory().sensitivity()))
                        .toList();
        return new Model(
                Card.of(source.id(), memory, MAX_CHARACTERS),
                similar,
                source instanceof HistorySource past ? History.of(past, memory) : null,
                source instanceof LinkSource,
                own.caveats(),
                own.problems());
    }
}
