/** View-model parts and helpers that several pages share. */
@NullMarked
package io.agentdashboard.core.internal.common;

import org.jspecify.annotations.NullMarked;
