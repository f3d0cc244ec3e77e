/** The only way to the daemon: the routes that may be called, and what their answers mean. */
@NullMarked
package io.agentdashboard.signet.internal.daemon;

import org.jspecify.annotations.NullMarked;
