/** Sessions of perspt v0.5.2 to v0.6.2, which have a table for each kind of fact. */
@NullMarked
package io.agentdashboard.duckdb.internal.classic;

import org.jspecify.annotations.NullMarked;
