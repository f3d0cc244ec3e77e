/** Data sources: what every store implements, and how the launcher finds one. */
@NullMarked
package io.agentdashboard.api;

import org.jspecify.annotations.NullMarked;
