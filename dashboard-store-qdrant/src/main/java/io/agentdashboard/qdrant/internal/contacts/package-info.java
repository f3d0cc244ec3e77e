/** Reads contacts through PostgREST. */
@NullMarked
package io.agentdashboard.qdrant.internal.contacts;

import org.jspecify.annotations.NullMarked;
