/** Reads a line of JSON in place, and writes it again in the forms that are hashed. */
@NullMarked
package io.agentdashboard.eventloom.internal.json;

import org.jspecify.annotations.NullMarked;
