/** What lets the launcher open Neo4j. */
@NullMarked
package io.agentdashboard.neo4j.internal.launcher;

import org.jspecify.annotations.NullMarked;
