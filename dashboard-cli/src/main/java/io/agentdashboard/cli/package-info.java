/** The launcher. */
@NullMarked
package io.agentdashboard.cli;

import org.jspecify.annotations.NullMarked;
