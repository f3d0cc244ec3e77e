/** Reconstructs what an agent's memory would hand it for a question, and how far that can be relied on. */
@NullMarked
package io.agentdashboard.core.internal.checkout;

import org.jspecify.annotations.NullMarked;
