/** Vector memories in Qdrant, and contacts behind PostgREST or Supabase. */
@NullMarked
package io.agentdashboard.qdrant;

import org.jspecify.annotations.NullMarked;
