/** The page of a running service, and its warnings on Home. */
@NullMarked
package io.agentdashboard.core.internal.services;

import org.jspecify.annotations.NullMarked;
