/** A run as it stood at an earlier moment. */
@NullMarked
package io.agentdashboard.core.internal.replay;

import org.jspecify.annotations.NullMarked;
