package io.agentdashboard.api.memory;

import io.agentdashboard.api.Sensitivity;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which memories are wanted. Null matches anything; texts match exactly.
 *
 * @param levels the sensitivities to include
 * @param collection the only collection to read
 * @param type the only type to include
 * @param project the only project to include
 * @param tags a memory must have all of them
 * @param from the earliest time, inclusive
 * @param to the latest time, exclusive
 */
public record MemoryFilter(
        Set<Sensitivity> levels,
        @Nullable String collection,
        @Nullable String type,
        @Nullable String project,
        List<String> tags,
        @Nullable Instant from,
        @Nullable Instant to) {

    public MemoryFilter {
        levels = Set.copyOf(levels);
        tags = List.copyOf(tags);
    }

    /** Everything that a caller with this clearance may see. */
    public static MemoryFilter upTo(Sensitivity clearance) {
        return new MemoryFilter(EnumSet.range(Sensitivity.PUBLIC, clearance), null, null, null, List.of(), null, null);
    }

    /** Narrows to one level. If that is not among the levels, nothing matches. */
    public MemoryFilter onlyLevel(Sensitivity level) {
        return new MemoryFilter(
                levels.contains(level) ? Set.of(level) : Set.of(), collection, type, project, tags, from, to);
    }

    public MemoryFilter withCollection(@Nullable String collection) {
        return new MemoryFilter(levels, collection, type, project, tags, from, to);
    }

    public MemoryFilter withType(@Nullable String type) {
        return new MemoryFilter(levels, collection, type, project, tags, from, to);
    }

    public MemoryFilter withProject(@Nullable String project) {
        return new MemoryFilter(levels, collection, type, project, tags, from, to);
    }

    public MemoryFilter withTags(List<String> tags) {
        return new MemoryFilter(levels, collection, type, project, tags, from, to);
    }

    public MemoryFilter between(@Nullable Instant from, @Nullable Instant to) {
        return new MemoryFilter(levels, collection, type, project, tags, from, to);
    }

    /** Whether a memory passes. One with no time passes no limit on time. */
    public boolean matches(Memory memory) {
        Instant at = memory.createdAt();
        return levels.contains(memory.sensitivity())
                && (collection == null || collection.equals(memory.collection()))
                && (type == null || type.equals(memory.type()))
                && (project == null || project.equals(memory.project()))
                && (tags.isEmpty() || memory.tags().containsAll(tags))
                && (from == null || (at != null && !at.isBefore(from)))
                && (to == null || (at != null && at.isBefore(to)));
    }
}
