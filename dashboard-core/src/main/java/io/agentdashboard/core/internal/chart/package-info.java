/** The geometry of charts. Positions are percentages of the plot, so a chart fits any width without scaling text. */
@NullMarked
package io.agentdashboard.core.internal.chart;

import org.jspecify.annotations.NullMarked;
