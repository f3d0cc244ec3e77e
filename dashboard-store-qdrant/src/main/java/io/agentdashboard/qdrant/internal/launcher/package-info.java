/** What lets the launcher open these sources. */
@NullMarked
package io.agentdashboard.qdrant.internal.launcher;

import org.jspecify.annotations.NullMarked;
