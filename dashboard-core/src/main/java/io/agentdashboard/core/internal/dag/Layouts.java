package io.agentdashboard.core.internal.dag;

import java.util.LinkedHashMap;
import java.util.Map;

/** Picks a layout that a graph's size can afford, and remembers it: states change far more often than shapes. */
final class Layouts {

    private static final int MAX_ROUTED_NODES = 1_000;
    private static final int MAX_ROUTED_SEGMENTS = 15_000;
    private static final int REMEMBERED = 16;

    private final Map<Topology, Drawing> drawings = new LinkedHashMap<>(REMEMBERED, 0.75f, true);

    Drawing draw(Topology topology) {
        synchronized (drawings) {
            Drawing known = drawings.get(topology);
            if (known != null) {
                return known;
            }
        }
        Drawing drawing = layOut(topology);
        synchronized (drawings) {
            drawings.put(topology, drawing);
            if (drawings.size() > REMEMBERED) {
                drawings.remove(drawings.keySet().iterator().next());
            }
        }
        return drawing;
    }

    private static Drawing layOut(Topology topology) {
        if (topology.nodes() > MAX_ROUTED_NODES || topology.edgeSegments() > MAX_ROUTED_SEGMENTS) {
            return GridLayout.draw(topology);
        }
        try {
            return ElkLayout.draw(topology);
        } catch (StackOverflowError e) {
            // ELK recurses along chains of nodes, and a host's threads may have small stacks.
            return GridLayout.draw(topology);
        }
    }
}
