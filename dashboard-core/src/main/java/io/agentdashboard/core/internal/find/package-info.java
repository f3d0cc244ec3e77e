/** One search over everything that the sources hold. */
@NullMarked
package io.agentdashboard.core.internal.find;

import org.jspecify.annotations.NullMarked;
