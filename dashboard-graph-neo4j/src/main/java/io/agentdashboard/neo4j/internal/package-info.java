/** The connection to Neo4j, and the queries. */
@NullMarked
package io.agentdashboard.neo4j.internal;

import org.jspecify.annotations.NullMarked;
