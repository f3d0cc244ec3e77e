/** What lets the launcher open a daemon. */
@NullMarked
package io.agentdashboard.signet.internal.launcher;

import org.jspecify.annotations.NullMarked;
