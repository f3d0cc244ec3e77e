package io.agentdashboard.api.memory;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import java.util.List;

/** The capability of giving memories' vectors, from which the dashboard draws a map and finds near-duplicates. */
public interface VectorSource extends MemorySource {

    /** Up to so many of a collection's newest memories, with vectors of one length. Those with none are left out. */
    Answer<List<Embedded>> vectors(String collection, Sensitivity clearance, int limit);

    /** Whether reading vectors burdens the store so much that a reader should have to ask for it. */
    default boolean vectorsAreCostly() {
        return false;
    }

    /**
     * A memory with its vector.
     *
     * @param memory the memory
     * @param vector not copied, so nobody may change it
     */
    @SuppressWarnings("ArrayRecordComponent") // Boxing would take five times the room.
    record Embedded(Memory memory, float[] vector) {}
}
