/** The state of a running service, as panels of facts and tables that need no template. */
@NullMarked
package io.agentdashboard.api.service;

import org.jspecify.annotations.NullMarked;
