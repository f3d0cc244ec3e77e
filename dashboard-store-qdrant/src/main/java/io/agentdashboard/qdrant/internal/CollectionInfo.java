package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.api.memory.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What Qdrant says of a collection.
 *
 * @param points about how many it has
 * @param vectors the dense ones, by name; the unnamed one has the empty name
 * @param indexes the kind of index on each key that has one
 */
record CollectionInfo(String name, long points, List<Vector> vectors, Map<String, String> indexes, Limits limits) {

    record Vector(String name, int size, Match.Measure measure) {}

    /** What strict mode allows. */
    record Limits(int rows, int seconds, boolean unindexedFilters, boolean exactCounts) {}

    static CollectionInfo of(String name, JsonNode info) {
        JsonNode config = info.at("/config/params/vectors");
        List<Vector> vectors = new ArrayList<>();
        if (config.path("size").isNumber()) {
            vectors.add(vector("", config));
        } else {
            config.fieldNames().forEachRemaining(vector -> vectors.add(vector(vector, config.get(vector))));
        }
        vectors.sort(Comparator.comparing(Vector::name));
        Map<String, String> indexes = new HashMap<>();
        JsonNode schema = info.path("payload_schema");
        schema.fieldNames()
                .forEachRemaining(key ->
                        indexes.put(key, schema.get(key).path("data_type").asText()));
        JsonNode mode = info.at("/config/strict_mode_config");
        JsonNode strict = mode.path("enabled").asBoolean() ? mode : MissingNode.getInstance();
        return new CollectionInfo(
                name,
                info.path("points_count").asLong(),
                vectors,
                indexes,
                new Limits(
                        strict.path("max_query_limit").asInt(Integer.MAX_VALUE),
                        strict.path("max_timeout").asInt(Integer.MAX_VALUE),
                        strict.path("unindexed_filtering_retrieve").asBoolean(true),
                        strict.path("search_allow_exact").asBoolean(true)));
    }

    private static Vector vector(String name, JsonNode config) {
        Match.Measure measure = switch (config.path("distance").asText()) {
            case "Euclid" -> Match.Measure.EUCLIDEAN_DISTANCE;
            case "Manhattan" -> Match.Measure.MANHATTAN_DISTANCE;
            case "Dot" -> Match.Measure.DOT_PRODUCT;
            default -> Match.Measure.COSINE;
        };
        return new Vector(name, config.path("size").asInt(), measure);
    }
}
