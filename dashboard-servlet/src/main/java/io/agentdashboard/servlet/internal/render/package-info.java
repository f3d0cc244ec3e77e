/** Turns view models into HTML. */
@NullMarked
package io.agentdashboard.servlet.internal.render;

import org.jspecify.annotations.NullMarked;
