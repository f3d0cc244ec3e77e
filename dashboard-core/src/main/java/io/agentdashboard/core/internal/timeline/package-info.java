/** A run's Timeline page. */
@NullMarked
package io.agentdashboard.core.internal.timeline;

import org.jspecify.annotations.NullMarked;
