/** Two runs side by side. */
@NullMarked
package io.agentdashboard.core.internal.compare;

import org.jspecify.annotations.NullMarked;
