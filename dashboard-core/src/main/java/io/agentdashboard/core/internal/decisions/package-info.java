/** A run's Decisions page. */
@NullMarked
package io.agentdashboard.core.internal.decisions;

import org.jspecify.annotations.NullMarked;
