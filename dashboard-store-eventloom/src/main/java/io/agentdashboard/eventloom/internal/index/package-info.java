/** Reads a log once, checks its chain, and keeps where each event lies. Payloads stay on disk. */
@NullMarked
package io.agentdashboard.eventloom.internal.index;

import org.jspecify.annotations.NullMarked;
