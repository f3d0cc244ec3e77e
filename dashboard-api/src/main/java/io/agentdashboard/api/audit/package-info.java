/** Records of who decided or saw what: those in a store, and the dashboard's own. */
@NullMarked
package io.agentdashboard.api.audit;

import org.jspecify.annotations.NullMarked;
