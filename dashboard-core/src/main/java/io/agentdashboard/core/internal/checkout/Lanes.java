package io.agentdashboard.core.internal.checkout;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each lane found, best first. */
public record Lanes(List<Context> verbatim, List<Context> graph, List<Context> packetMemory) {

    Stream<Context> all() {
        return Stream.of(verbatim, graph, packetMemory).flatMap(List::stream);
    }

    /** The contexts of the prompt: some verbatim hits and one packet have a place, and graph hits fill the rest. */
    List<Context> forPrompt(Intent intent) {
        int verbatimHits = Math.min(verbatim.size(), Math.max(1, intent.slots(intent.limit())));
        int packets = Math.min(packetMemory.size(), Math.min(1, intent.limit() - verbatimHits));
        return Stream.of(
                        graph.stream().limit(intent.limit() - verbatimHits - packets),
                        verbatim.stream().limit(verbatimHits),
                        packetMemory.stream().limit(packets))
                .flatMap(Function.identity())
                .toList();
    }
}
