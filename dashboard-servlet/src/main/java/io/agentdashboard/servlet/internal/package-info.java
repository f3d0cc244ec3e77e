/** Sends each request to the part that answers it. */
@NullMarked
package io.agentdashboard.servlet.internal;

import org.jspecify.annotations.NullMarked;
