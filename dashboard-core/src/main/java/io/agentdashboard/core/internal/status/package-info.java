/** The page that lists the sources. */
@NullMarked
package io.agentdashboard.core.internal.status;

import org.jspecify.annotations.NullMarked;
