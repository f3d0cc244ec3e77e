/** What the dashboard's own modules share. Not for plug-ins. */
@NullMarked
package io.agentdashboard.api.internal;

import org.jspecify.annotations.NullMarked;
