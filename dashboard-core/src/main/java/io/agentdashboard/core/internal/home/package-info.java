/** The Home page. */
@NullMarked
package io.agentdashboard.core.internal.home;

import org.jspecify.annotations.NullMarked;
