/** What each type of event says about entities and their relations. */
@NullMarked
package io.agentdashboard.eventloom.internal.rules;

import org.jspecify.annotations.NullMarked;
