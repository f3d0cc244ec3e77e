/** What the stores that read over HTTP share. None of it is API. */
@NullMarked
package io.agentdashboard.rest.internal;

import org.jspecify.annotations.NullMarked;
