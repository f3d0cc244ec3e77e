/** The places where an agent changes files before it commits them. In every record, null means "not recorded". */
@NullMarked
package io.agentdashboard.api.sandbox;

import org.jspecify.annotations.NullMarked;
