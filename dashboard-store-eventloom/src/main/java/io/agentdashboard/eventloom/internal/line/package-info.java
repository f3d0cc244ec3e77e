/** One line of a log: its two envelopes, its hash and its summary. */
@NullMarked
package io.agentdashboard.eventloom.internal.line;

import org.jspecify.annotations.NullMarked;
