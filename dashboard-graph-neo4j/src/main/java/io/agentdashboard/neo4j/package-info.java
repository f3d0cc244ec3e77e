/** Reads the memory graph that Zaxy projects into Neo4j. Start at {@link io.agentdashboard.neo4j.Neo4jSource}. */
@NullMarked
package io.agentdashboard.neo4j;

import org.jspecify.annotations.NullMarked;
