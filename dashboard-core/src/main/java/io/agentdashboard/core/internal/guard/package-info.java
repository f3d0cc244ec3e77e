/** Keeps code that hangs from taking pages down with it. */
@NullMarked
package io.agentdashboard.core.internal.guard;

import org.jspecify.annotations.NullMarked;
