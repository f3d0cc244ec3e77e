/** A Signet daemon: its memories, its knowledge graph and its own state. */
@NullMarked
package io.agentdashboard.signet;

import org.jspecify.annotations.NullMarked;
