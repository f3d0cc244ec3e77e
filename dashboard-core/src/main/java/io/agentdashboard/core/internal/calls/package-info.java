/** A run's model calls: the list, one call, and their downloads. */
@NullMarked
package io.agentdashboard.core.internal.calls;

import org.jspecify.annotations.NullMarked;
