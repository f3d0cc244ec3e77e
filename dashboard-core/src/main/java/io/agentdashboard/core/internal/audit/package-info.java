/** The audit log: the records of the sources together with the dashboard's own. */
@NullMarked
package io.agentdashboard.core.internal.audit;

import org.jspecify.annotations.NullMarked;
