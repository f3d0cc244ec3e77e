/** Answers questions about the logs at one moment. */
@NullMarked
package io.agentdashboard.eventloom.internal.query;

import org.jspecify.annotations.NullMarked;
