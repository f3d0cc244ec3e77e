/** Event logs: a log at a glance, the list of events, and one event. */
@NullMarked
package io.agentdashboard.core.internal.events;

import org.jspecify.annotations.NullMarked;
