/** Style sheets, scripts and the icon. */
@NullMarked
package io.agentdashboard.servlet.internal.assets;

import org.jspecify.annotations.NullMarked;
