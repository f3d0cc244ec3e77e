package io.agentdashboard.api.memory;

/**
 * Names a node of a {@link MemoryGraph}.
 *
 * @param collection its collection
 * @param id its id there
 */
public record MemoryKey(String collection, String id) {}
