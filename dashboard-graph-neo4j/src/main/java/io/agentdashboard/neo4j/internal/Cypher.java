package io.agentdashboard.neo4j.internal;

import java.util.Map;

/** A query. Its text is ours alone; whatever comes from outside is a parameter. */
public record Cypher(String text, Map<String, Object> parameters) {}
