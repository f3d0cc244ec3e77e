/** Finds the view module for an address and runs it against snapshots of the sources. */
@NullMarked
package io.agentdashboard.core.internal.engine;

import org.jspecify.annotations.NullMarked;
