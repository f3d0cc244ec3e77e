package io.agentdashboard.api.memory;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Memories, entities and their links.
 *
 * @param nodes the most recalled first
 * @param links between those nodes
 * @param totalNodes how many there would be without a limit
 */
public record MemoryGraph(List<Node> nodes, List<Link> links, long totalNodes) {

    public MemoryGraph {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    /**
     * A memory, or an entity that is described like one: its content is its name.
     *
     * @param memory what it stands for
     * @param entity whether it is an entity, which {@link MemorySource#memory} does not find
     */
    public record Node(Memory memory, boolean entity) {

        public MemoryKey key() {
            return new MemoryKey(memory.collection(), memory.id());
        }
    }

    /**
     * A link.
     *
     * @param from where it starts
     * @param to where it ends
     * @param relation the store's own word, if it has one
     * @param strength from 0 to 1, if it is recorded
     */
    public record Link(
            MemoryKey from,
            MemoryKey to,
            @Nullable String relation,
            @Nullable Double strength) {}
}
