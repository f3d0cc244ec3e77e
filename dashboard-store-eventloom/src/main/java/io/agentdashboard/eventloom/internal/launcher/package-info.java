/** What lets the launcher open logs. */
@NullMarked
package io.agentdashboard.eventloom.internal.launcher;

import org.jspecify.annotations.NullMarked;
