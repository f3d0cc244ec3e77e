/** A run's Sandbox page, and its diffs. */
@NullMarked
package io.agentdashboard.core.internal.sandbox;

import org.jspecify.annotations.NullMarked;
