/** A run's DAG page. */
@NullMarked
package io.agentdashboard.core.internal.dag;

import org.jspecify.annotations.NullMarked;
