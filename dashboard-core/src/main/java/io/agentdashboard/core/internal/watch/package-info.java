/** Notices when a source changes. */
@NullMarked
package io.agentdashboard.core.internal.watch;

import org.jspecify.annotations.NullMarked;
