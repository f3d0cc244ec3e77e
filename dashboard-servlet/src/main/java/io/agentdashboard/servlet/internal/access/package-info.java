/** Decides who may look, and how often. */
@NullMarked
package io.agentdashboard.servlet.internal.access;

import org.jspecify.annotations.NullMarked;
