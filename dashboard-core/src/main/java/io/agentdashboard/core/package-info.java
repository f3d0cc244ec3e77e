/** Puts sources and pages together into a {@link io.agentdashboard.core.Dashboard}. */
@NullMarked
package io.agentdashboard.core;

import org.jspecify.annotations.NullMarked;
