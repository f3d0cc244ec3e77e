package io.agentdashboard.api.graph;

import org.jspecify.annotations.Nullable;

/**
 * The event that a node or an edge comes from.
 *
 * @param seq its place in the session's log
 * @param hash its hash as the graph has it
 */
public record Origin(long seq, @Nullable String hash) {}
