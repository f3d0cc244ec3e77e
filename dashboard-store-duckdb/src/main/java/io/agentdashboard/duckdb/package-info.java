/** The source for perspt's DuckDB database. */
@NullMarked
package io.agentdashboard.duckdb;

import org.jspecify.annotations.NullMarked;
