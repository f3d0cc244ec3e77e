/**
 * Reads the hash-chained logs that Eventloom and Zaxy write. Start at {@link
 * io.agentdashboard.eventloom.EventloomSource}.
 */
@NullMarked
package io.agentdashboard.eventloom;

import org.jspecify.annotations.NullMarked;
