package io.agentdashboard.eventloom.internal.graph;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.stream.Stream;

/** Names a projection's nodes by the events that they come from, so that a name outlasts a restart. */
final class NodeIds {

    private final String session;
    private final Lens lens;

    NodeIds(String session, Lens lens) {
        this.session = session;
        this.lens = lens;
    }

    String of(Vertex vertex) {
        if (vertex instanceof Mention mention) {
            return "entity:" + session + ":" + mention.seq() + ":" + mention.place;
        }
        return (vertex instanceof Vertex.EventAt ? "event:" : "source:") + session + ":" + vertex.seq();
    }

    /** What an id stands for, whether or not it existed at the lens's moment. */
    Optional<Vertex> parse(String id) {
        String[] kindAndRest = id.split(":", 2);
        if (kindAndRest.length < 2 || !kindAndRest[1].startsWith(session + ":")) {
            return Optional.empty();
        }
        String place = kindAndRest[1].substring(session.length() + 1);
        if (!place.matches("[0-9]{1,9}(:[0-9])?")) {
            return Optional.empty();
        }
        int seq = Integer.parseInt(place.split(":", 2)[0]);
        return Stream.concat(
                        Stream.of(new Vertex.EventAt(seq)),
                        lens.graph.mentionsIn(seq).stream()
                                .flatMap(mention ->
                                        Stream.<Vertex>of(mention, requireNonNullElse(mention.file, mention))))
                .filter(vertex -> of(vertex).equals(id))
                .findFirst();
    }
}
