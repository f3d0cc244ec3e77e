/** What an agent believes, as entities and their relations over time, tied to the events that they come from. */
@NullMarked
package io.agentdashboard.api.graph;

import org.jspecify.annotations.NullMarked;
