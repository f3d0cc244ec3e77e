package io.agentdashboard.core.internal.memories;

import org.jspecify.annotations.Nullable;

/** A collection, and whose it is. A count that is not known is null. */
public record Shelf(String source, String name, @Nullable Long count, boolean holdsMemories, String description) {}
