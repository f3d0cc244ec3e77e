package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.rest.internal.NoAnswer;
import io.agentdashboard.rest.internal.Pause;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.Reply;
import io.agentdashboard.rest.internal.RestClient;
import io.agentdashboard.rest.internal.Values;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The only calls that are made to Qdrant, all of them reads, and what their failures mean. Thread-safe. */
public final class Qdrant implements AutoCloseable {

    private static final int PAGE = 1000;
    private static final Pattern STRICT =
            Pattern.compile("(?i)strict mode|limit exceeded|index required|exact search disabled|size limit"
                    + " reached|condition limit");

    private final RestClient client;
    private final boolean hasKey;
    private final Duration timeout;
    private final Map<String, Pause> pauses = new ConcurrentHashMap<>();

    public Qdrant(Remote remote, @Nullable String apiKey, Duration timeout) {
        this.client = new RestClient(remote, apiKey == null ? Map.of() : Map.of("api-key", apiKey));
        this.hasKey = apiKey != null;
        this.timeout = timeout;
    }

    public Remote remote() {
        return client.remote();
    }

    Duration timeout() {
        return timeout;
    }

    List<String> collectionNames() {
        Reply reply = get("/collections");
        JsonNode collections = result("", reply).path("collections");
        if (!collections.isArray()) {
            throw reply.unexpected();
        }
        List<String> names = Values.items(collections).stream()
                .map(item -> item.path("name").asText())
                .sorted()
                .toList();
        pauses.keySet().removeIf(name -> !name.isEmpty() && !names.contains(name));
        return names;
    }

    CollectionInfo info(String collection) {
        return CollectionInfo.of(collection, result(collection, get(path(collection))));
    }

    /** One request's worth of points, which may be fewer than strict mode would refuse. */
    JsonNode scroll(CollectionInfo collection, Map<String, Object> request, int limit) {
        return post(
                collection,
                "/points/scroll",
                with(request, "limit", Math.min(limit, collection.limits().rows())));
    }

    /** Hands over points in the order of their ids until the reader returns false. True if none was refused. */
    boolean scan(CollectionInfo collection, Map<String, Object> request, int pageSize, Predicate<JsonNode> reader) {
        Map<String, Object> next = request;
        int size = Math.min(PAGE, pageSize);
        while (true) {
            JsonNode page;
            try {
                page = scroll(collection, next, size);
            } catch (NoAnswer e) {
                if (e.kind() != NoAnswer.Kind.TOO_LARGE || size == 1) {
                    throw e;
                }
                size = Math.max(1, size / 10);
                continue;
            }
            if (!Values.items(page.path("points")).stream().allMatch(reader)) {
                return false;
            }
            if (!page.hasNonNull("next_page_offset")) {
                return true;
            }
            next = with(request, "offset", page.get("next_page_offset"));
        }
    }

    /** The points that exist, by id, with their payloads and with a vector if one is named. */
    Map<String, JsonNode> points(CollectionInfo collection, List<String> ids, CollectionInfo.@Nullable Vector vector) {
        List<Object> valid =
                ids.stream().flatMap(id -> PointIds.parse(id).stream()).toList();
        Object withVector = vector == null ? false : vector.name().isEmpty() ? true : List.of(vector.name());
        int batch = Math.min(vector == null ? 250 : 100, collection.limits().rows());
        Map<String, JsonNode> points = new HashMap<>();
        for (int from = 0; from < valid.size(); from += batch) {
            List<Object> some = valid.subList(from, Math.min(valid.size(), from + batch));
            post(collection, "/points", Map.of("ids", some, "with_payload", true, "with_vector", withVector))
                    .forEach(point -> points.put(point.path("id").asText(), point));
        }
        return points;
    }

    long count(CollectionInfo collection, Map<String, Object> filter) {
        return post(collection, "/points/count", Map.of("filter", filter, "exact", true))
                .path("count")
                .asLong();
    }

    /** Empty if there are more values than one request gives. */
    Optional<Map<String, Long>> facet(CollectionInfo collection, String key, Map<String, Object> filter) {
        int limit = Math.min(PAGE, collection.limits().rows());
        JsonNode hits = post(collection, "/facet", Map.of("key", key, "filter", filter, "limit", limit, "exact", true))
                .path("hits");
        Map<String, Long> counts = new HashMap<>();
        for (JsonNode hit : hits) {
            if (hit.path("count").asLong() > 0 && !hit.path("value").asText().isEmpty()) {
                counts.put(hit.path("value").asText(), hit.path("count").asLong());
            }
        }
        return hits.size() < limit ? Optional.of(counts) : Optional.empty();
    }

    List<JsonNode> query(CollectionInfo collection, Map<String, Object> request) {
        return Values.items(post(collection, "/points/query", request).path("points"));
    }

    @Override
    public void close() {
        client.close();
    }

    static Map<String, Object> with(Map<String, Object> request, String name, Object value) {
        Map<String, Object> changed = new HashMap<>(request);
        changed.put(name, value);
        return changed;
    }

    private Reply get(String path) {
        // A collection's pause is for reads of its points, which are what a rate limit counts.
        pause("").check();
        return client.get(path, timeout);
    }

    private JsonNode post(CollectionInfo collection, String operation, Map<String, Object> request) {
        pause(collection.name()).check();
        // The server gives up first, so that it does not go on working for nobody.
        long seconds = Math.max(
                1, Math.min(timeout.toSeconds() - 1, collection.limits().seconds()));
        try {
            return result(
                    collection.name(),
                    client.post(path(collection.name()) + operation + "?timeout=" + seconds, request, timeout));
        } catch (NoAnswer e) {
            // A page asks many questions, and must not wait for each.
            throw e.kind() == NoAnswer.Kind.TIMEOUT ? timedOut(collection.name()) : e;
        }
    }

    private SourceException timedOut(String collection) {
        return pause(collection)
                .start(
                        timeout.multipliedBy(3),
                        remote() + " timed out on a read" + about(collection)
                                + ". It may be overloaded, or lack an index on the fields that are filtered by.");
    }

    private static String about(String collection) {
        return collection.isEmpty() ? "" : " for the collection " + collection;
    }

    private JsonNode result(String collection, Reply reply) {
        JsonNode body = reply.json();
        if (reply.isSuccess() && body.has("result")) {
            return body.get("result");
        }
        String error = body.at("/status/error").asText();
        String about = about(collection);
        int status = reply.status();
        if (status == 401) {
            throw new SourceException(remote() + (hasKey ? " does not accept the API key." : " asks for an API key.")
                    + " Set QDRANT_API_KEY to its read-only key.");
        }
        if (status == 403) {
            throw new SourceException(remote() + " forbids this read" + about + ". Give the key read access to it.");
        }
        if (status == 429) {
            throw pause(collection)
                    .start(
                            reply.retryAfter(),
                            remote() + " has reached its rate limit" + about
                                    + ". The dashboard waits as long as it asks, and then tries again.");
        }
        if (status == 408 || (status == 500 && error.matches("(?is).*time(d )?out.*"))) {
            throw timedOut(collection);
        }
        if (status == 400 && STRICT.matcher(error).find()) {
            throw new Refused("Qdrant's strict mode refuses a read" + about
                    + ". Relax its limits, or index the fields that are filtered by.");
        }
        if (!error.isEmpty() && (status == 404 || status == 400 || status == 422)) {
            throw new Refused(
                    status == 404
                            ? "Qdrant no longer has what was asked" + about + "."
                            : "Qdrant refuses a request" + about + " (status " + status
                                    + "). Check that collection's settings.");
        }
        throw status == 404 && !collection.isEmpty()
                ? new Refused(remote() + " lacks a call that the dashboard needs. It needs Qdrant 1.10 or later.")
                : reply.unexpected();
    }

    private Pause pause(String collection) {
        return pauses.computeIfAbsent(collection, name -> new Pause());
    }

    private static String path(String collection) {
        return "/collections/" + Remote.encode(collection);
    }
}
