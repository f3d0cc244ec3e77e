/** A run's calls to language models. In every record, null means "not recorded". */
@NullMarked
package io.agentdashboard.api.call;

import org.jspecify.annotations.NullMarked;
