/** The commands, and the server that they start. */
@NullMarked
package io.agentdashboard.cli.internal;

import org.jspecify.annotations.NullMarked;
