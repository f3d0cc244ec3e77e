/** Keeps a private, consistent, current copy of a DuckDB file that another process is writing. */
@NullMarked
package io.agentdashboard.duckdb.internal.snapshot;

import org.jspecify.annotations.NullMarked;
