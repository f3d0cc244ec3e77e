package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** What a collection holds. */
public enum Role {
    MEMORIES,
    LINKS,
    ENTITIES,
    AUDIT,
    SKIP;

    static Role detect(String collection, List<JsonNode> payloads) {
        if (collection.equals("mem0migrations")) {
            return SKIP;
        }
        if (collection.equals("audit_log")) {
            return AUDIT;
        }
        if (collection.equals("memory_links")) {
            return LINKS;
        }
        boolean entities =
                payloads.isEmpty() || payloads.stream().anyMatch(payload -> payload.has("linked_memory_ids"));
        return collection.endsWith("_entities") && entities ? ENTITIES : MEMORIES;
    }
}
