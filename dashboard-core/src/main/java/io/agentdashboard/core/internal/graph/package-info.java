/** The memory graph: its five views, and the questions that scripts ask of it. */
@NullMarked
package io.agentdashboard.core.internal.graph;

import org.jspecify.annotations.NullMarked;
