/** Reads the sandbox folders of a running or killed agent. */
@NullMarked
package io.agentdashboard.duckdb.internal.sandbox;

import org.jspecify.annotations.NullMarked;
