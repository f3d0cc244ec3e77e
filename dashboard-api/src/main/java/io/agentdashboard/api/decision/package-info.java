/** What an agent decided and checked along the way. In every record, null means "not recorded". */
@NullMarked
package io.agentdashboard.api.decision;

import org.jspecify.annotations.NullMarked;
