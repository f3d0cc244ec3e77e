/** How Qdrant's collections are discovered, read and searched. */
@NullMarked
package io.agentdashboard.qdrant.internal;

import org.jspecify.annotations.NullMarked;
