/** The session list. */
@NullMarked
package io.agentdashboard.core.internal.sessions;

import org.jspecify.annotations.NullMarked;
