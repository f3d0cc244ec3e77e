/** A run as one file, to pass on. */
@NullMarked
package io.agentdashboard.core.internal.report;

import org.jspecify.annotations.NullMarked;
