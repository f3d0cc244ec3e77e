package io.agentdashboard.api.memory;

import io.agentdashboard.api.Answer;

/** The capability of knowing how memories are linked, to each other or to the things that they are about. */
public interface LinkSource extends MemorySource {

    /** The part of the graph that a query asks for. {@link LinkQuery#select} finds it in a graph that is at hand. */
    Answer<MemoryGraph> graph(LinkQuery query);
}
