/** Sessions of perspt after v0.6.2, which are one hash-chained log of events, with no times and no tokens. */
@NullMarked
package io.agentdashboard.duckdb.internal.ledger;

import org.jspecify.annotations.NullMarked;
