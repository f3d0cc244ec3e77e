package io.agentdashboard.core.internal.dag;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A graph's shape alone, which is all that its layout depends on. Nodes are numbered from 0. */
record Topology(int nodes, List<Arc> arcs) {

    record Arc(int from, int to) {}

    /** Each node's layer: the longest chain of prerequisites before it. A cycle is cut at its first node. */
    int[] layers() {
        List<List<Integer>> dependents =
                Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
        int[] waiting = new int[nodes];
        for (Arc arc : arcs) {
            dependents.get(arc.from).add(arc.to);
            waiting[arc.to]++;
        }
        int[] layers = new int[nodes];
        boolean[] placed = new boolean[nodes];
        Deque<Integer> ready = IntStream.range(0, nodes)
                .filter(node -> waiting[node] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        int firstUnplaced = 0;
        for (int count = 0; count < nodes; count++) {
            while (placed[firstUnplaced]) {
                firstUnplaced++;
            }
            int node = ready.isEmpty() ? firstUnplaced : ready.remove();
            placed[node] = true;
            for (int dependent : dependents.get(node)) {
                if (!placed[dependent]) {
                    layers[dependent] = Math.max(layers[dependent], layers[node] + 1);
                    if (--waiting[dependent] == 0) {
                        ready.add(dependent);
                    }
                }
            }
        }
        return layers;
    }

    /** How many steps from one layer to the next the edges make in all. Routing costs grow with this. */
    long edgeSegments() {
        int[] layers = layers();
        return arcs.stream()
                .mapToLong(arc -> Math.max(1, Math.abs(layers[arc.to] - layers[arc.from])))
                .sum();
    }
}
