/** The servlet that serves a dashboard. */
@NullMarked
package io.agentdashboard.servlet;

import org.jspecify.annotations.NullMarked;
