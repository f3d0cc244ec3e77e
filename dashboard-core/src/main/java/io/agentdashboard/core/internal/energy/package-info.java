/** A run's Energy page. */
@NullMarked
package io.agentdashboard.core.internal.energy;

import org.jspecify.annotations.NullMarked;
