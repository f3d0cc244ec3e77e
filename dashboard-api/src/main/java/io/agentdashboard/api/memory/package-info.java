/** Memories that an agent stores one by one and recalls by search, as in a vector database. */
@NullMarked
package io.agentdashboard.api.memory;

import org.jspecify.annotations.NullMarked;
