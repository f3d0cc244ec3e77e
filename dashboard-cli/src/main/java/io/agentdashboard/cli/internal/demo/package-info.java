/** A simulated agent that writes a database in perspt's classic format. No model is called, and no code is built. */
@NullMarked
package io.agentdashboard.cli.internal.demo;

import org.jspecify.annotations.NullMarked;
