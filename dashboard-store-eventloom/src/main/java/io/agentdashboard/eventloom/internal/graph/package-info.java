/**
 * Projects a log into its memory graph. Only identities and ties are kept, each once: versions and the ends of edges
 * follow from them for any moment, and all else is read from the log when a node is shown.
 */
@NullMarked
package io.agentdashboard.eventloom.internal.graph;

import org.jspecify.annotations.NullMarked;
