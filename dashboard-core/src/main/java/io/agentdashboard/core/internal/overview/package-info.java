/** A run's Overview page. */
@NullMarked
package io.agentdashboard.core.internal.overview;

import org.jspecify.annotations.NullMarked;
