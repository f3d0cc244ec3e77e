/** The launcher's {@code --duckdb} option. */
@NullMarked
package io.agentdashboard.duckdb.internal.launcher;

import org.jspecify.annotations.NullMarked;
