/** The pages that list, search, count and link the memories of a vector store or the like. */
@NullMarked
package io.agentdashboard.core.internal.memories;

import org.jspecify.annotations.NullMarked;
