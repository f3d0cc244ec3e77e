package io.agentdashboard.api.memory;

import org.jspecify.annotations.Nullable;

/**
 * A collection in a store.
 *
 * @param name unique in the source
 * @param count how many of its entries the caller may see; null if that is not known now
 * @param holdsMemories false if it holds something else, such as links
 * @param description a few words on its layout or its vectors
 */
public record MemoryCollection(String name, @Nullable Long count, boolean holdsMemories, String description) {}
