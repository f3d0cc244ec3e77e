package io.agentdashboard.api.graph;

import java.util.List;

/**
 * What a session's graph holds.
 *
 * @param events how many event nodes
 * @param missingChainLinks how many of them, the first of the log aside, are not linked to the one before
 * @param entityTypes the types of its entities
 * @param relationTypes the types of its relations
 */
public record Census(long events, long missingChainLinks, List<String> entityTypes, List<String> relationTypes) {

    public Census {
        entityTypes = List.copyOf(entityTypes);
        relationTypes = List.copyOf(relationTypes);
    }
}
