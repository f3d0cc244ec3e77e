/** Server-sent events that keep open pages current. */
@NullMarked
package io.agentdashboard.servlet.internal.live;

import org.jspecify.annotations.NullMarked;
