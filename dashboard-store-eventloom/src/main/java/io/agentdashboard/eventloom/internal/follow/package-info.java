/** Keeps up with a folder of logs that are being written. */
@NullMarked
package io.agentdashboard.eventloom.internal.follow;

import org.jspecify.annotations.NullMarked;
