/** Queries against a DuckDB catalog whose tables and columns may be missing. */
@NullMarked
package io.agentdashboard.duckdb.internal.sql;

import org.jspecify.annotations.NullMarked;
