/** Turns perspt's tables into the dashboard's records. */
@NullMarked
package io.agentdashboard.duckdb.internal.perspt;

import org.jspecify.annotations.NullMarked;
