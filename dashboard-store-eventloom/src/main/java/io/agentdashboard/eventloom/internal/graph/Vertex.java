package io.agentdashboard.eventloom.internal.graph;

import java.util.ArrayList;
import java.util.List;

/** A node of a projection. */
sealed interface Vertex permits Mention, Vertex.EventAt, Vertex.CitedFile {

    /** The event that it first comes from. */
    int seq();

    /** An event, of which a projection keeps next to nothing. */
    record EventAt(int seq) implements Vertex {}

    /** A file, and the mentions that cite it. */
    final class CitedFile implements Vertex {

        final String path;
        final List<Mention> citers = new ArrayList<>();

        CitedFile(String path) {
            this.path = path;
        }

        @Override
        public int seq() {
            return citers.get(0).seq();
        }
    }
}
