/** Agent runs: their task graphs, activity, budgets and energy. In every record, null means "not recorded". */
@NullMarked
package io.agentdashboard.api.run;

import org.jspecify.annotations.NullMarked;
