/** Joins a session's graph with its log, which may be in different stores. */
@NullMarked
package io.agentdashboard.core.internal.memory;

import org.jspecify.annotations.NullMarked;
