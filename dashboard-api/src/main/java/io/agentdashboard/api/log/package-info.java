/** Hash-chained event logs. Each log is a session. */
@NullMarked
package io.agentdashboard.api.log;

import org.jspecify.annotations.NullMarked;
