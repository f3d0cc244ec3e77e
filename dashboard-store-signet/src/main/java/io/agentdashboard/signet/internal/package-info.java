/** How the daemon's memories, panels and streams are read. */
@NullMarked
package io.agentdashboard.signet.internal;

import org.jspecify.annotations.NullMarked;
