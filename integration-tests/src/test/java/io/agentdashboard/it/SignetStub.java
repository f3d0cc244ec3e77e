package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.agentdashboard.it.SignetSamples.Canned;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Stands in for Signet, which cannot be installed for the tests. Closing it fails if it was asked for anything unsafe.
 */
final class SignetStub implements AutoCloseable {

    private static final String ID = "[\\w-]*\\d[\\w-]*";

    /**
     * The reads that are known to have no side effect and to hold no configuration, written apart from the client's
     * list.
     */
    private static final Pattern ALLOWED = Pattern.compile("/memory/(search|similar)|/api/("
            + String.join(
                    "|",
                    "status|auth/whoami|features|harnesses|secrets|skills|skills/analytics|git/config|agents",
                    "memories|memory/timeline|memory/" + ID + "(/history)?|timeline/" + ID
                            + "|embeddings|knowledge/constellation",
                    "documents|documents/" + ID + "/chunks|connectors|tasks|tasks/" + ID + "/(runs|stream)",
                    "sessions|sessions/summaries|cross-agent/presence|checkpoints|logs|logs/stream",
                    "pipeline/status|analytics/(errors|continuity)|telemetry/stats|repair/embedding-gaps|dream/status")
            + ")");

    private static final List<String> ROLES = List.of("readonly", "agent", "operator", "admin");
    private static final Map<String, String> PERMISSIONS = Map.of(
            "/api/documents.*",
            "documents",
            "/api/(analytics/.*|timeline/.*|skills/analytics)",
            "analytics",
            "/api/(repair|dream)/.*",
            "admin");
    private static final Map<String, String> LEAST_ROLES =
            Map.of("documents", "agent", "analytics", "operator", "admin", "admin");

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    final SignetSamples samples;
    final String url;
    final List<String> requests = Collections.synchronizedList(new ArrayList<>());

    /** Answers that go before all others, by a pattern for the path. */
    final Map<String, Canned> overrides = new ConcurrentHashMap<>();

    /** In team and hybrid mode, a token is the name of a role. */
    volatile String mode = "local";

    volatile CountDownLatch gate = new CountDownLatch(0);

    private final List<String> violations = new CopyOnWriteArrayList<>();
    private final List<HttpExchange> streams = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    private Canned listed;
    private Map<String, JsonNode> byId;

    SignetStub(SignetSamples samples) throws IOException {
        this.samples = samples;
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Sends text down the open streams of a path, once there is one. */
    void push(String path, String wire) {
        Tools.soon().until(() -> isStreaming(path));
        streams.stream()
                .filter(stream -> stream.getRequestURI().getPath().equals(path))
                .forEach(stream -> write(stream, wire));
    }

    /** Whether a stream of this path is open, which only a write can tell. */
    boolean isStreaming(String path) {
        streams.forEach(stream -> write(stream, ": keepalive\n\n"));
        return streams.stream()
                .anyMatch(stream -> stream.getRequestURI().getPath().equals(path));
    }

    void endStreams() {
        streams.forEach(HttpExchange::close);
        streams.clear();
    }

    long requestsOf(String start) {
        return List.copyOf(requests).stream()
                .filter(request -> request.startsWith(start))
                .count();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        assertThat(violations).as("requests outside the allow-list").isEmpty();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        Map<String, String> query = Arrays.stream(
                        requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                                .split("&"))
                .filter(pair -> pair.contains("="))
                .collect(Collectors.toMap(
                        pair -> pair.split("=")[0], pair -> URLDecoder.decode(pair.split("=", 2)[1], UTF_8)));
        requests.add(exchange.getRequestURI().toString());
        boolean bounded = query.getOrDefault("limit", "1").matches("[1-9][0-9]{0,3}")
                && (query.containsKey("limit") || !path.matches(".*/(memories|search|embeddings|documents)"));
        if (!exchange.getRequestMethod().equals("GET") || !ALLOWED.matcher(path).matches() || !bounded) {
            violations.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
        }
        try {
            gate.await();
        } catch (InterruptedException e) {
            return;
        }
        String role = requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "")
                .replaceFirst("^Bearer ", "");
        Canned answer = overrides.entrySet().stream()
                .filter(override -> path.matches(override.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> refusal(path, role))
                .orElseGet(() -> path.endsWith("/stream") ? null : answer(path, query, role));
        if (answer == null) {
            exchange.sendResponseHeaders(200, 0);
            write(exchange, "data: {\"type\":\"connected\"}\n\n");
            streams.add(exchange);
            return;
        }
        byte[] body = answer.body().getBytes(UTF_8);
        answer.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(answer.status(), body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private Optional<Canned> refusal(String path, String role) {
        if (!ROLES.contains(role)) {
            return Optional.of(Canned.of(401, json(Map.of("error", "authentication required"))))
                    .filter(refusal -> mode.equals("team"));
        }
        return PERMISSIONS.entrySet().stream()
                .filter(needed -> path.matches(needed.getKey())
                        && ROLES.indexOf(role) < ROLES.indexOf(LEAST_ROLES.get(needed.getValue())))
                .map(needed -> Canned.of(
                        403, json(Map.of("error", "role '" + role + "' lacks '" + needed.getValue() + "' permission"))))
                .findFirst();
    }

    /** Replays a sample, or works out from the list of memories what was not captured. */
    private Canned answer(String path, Map<String, String> query, String role) {
        int offset = Integer.parseInt(query.getOrDefault("offset", "0"));
        int limit = Integer.parseInt(query.getOrDefault("limit", "100"));
        String id = path.replaceFirst("^/api/memory/", "");
        if (id.matches(ID)) {
            return detail(id);
        }
        Object worked = switch (path) {
            case "/api/auth/whoami" ->
                ROLES.contains(role)
                        ? Map.of(
                                "authenticated",
                                true,
                                "mode",
                                mode,
                                "claims",
                                Map.of("role", role, "exp", 4_102_444_800L))
                        : Map.of("authenticated", false, "mode", mode);
            case "/api/memories" ->
                Map.of(
                        "memories",
                        samples.rows().stream().skip(offset).limit(limit).toList(),
                        "stats",
                        Map.of("total", samples.rows().size()));
            case "/api/memory/timeline" ->
                samples.answers().containsKey(path)
                        ? null
                        : Map.of("totalMemories", samples.liveRows().size());
            case "/memory/search" ->
                Map.of(
                        "results",
                        samples.rows().stream()
                                .filter(row -> Arrays.stream(query.get("q").split(" OR "))
                                        .anyMatch(row.get("content").asText().toLowerCase()::contains))
                                .map(row -> ((ObjectNode) row)
                                        .put(
                                                "score",
                                                -100.0
                                                        / row.get("content")
                                                                .asText()
                                                                .length()))
                                .limit(limit)
                                .toList());
            case "/api/embeddings" ->
                Map.of(
                        "embeddings",
                        samples.rows().stream()
                                .map(row -> Map.of(
                                        "id",
                                        row.get("id"),
                                        "vector",
                                        new Random(row.get("content").hashCode())
                                                .doubles(16, -1, 1)
                                                .toArray()))
                                .limit(limit)
                                .toList());
            default -> null;
        };
        Canned missing = path.matches(".*/(history|runs|chunks)|/api/timeline/.*")
                ? Canned.of(200, "{}")
                : Canned.of(404, "404 Not Found");
        return worked != null ? Canned.of(200, json(worked)) : samples.answers().getOrDefault(path, missing);
    }

    private Canned detail(String id) {
        JsonNode row = rowsById().get(id);
        return row == null || samples.forgotten().contains(id)
                ? Canned.of(404, json(Map.of("error", "not found")))
                : samples.answers()
                        .getOrDefault(
                                "/api/memory/" + id,
                                Canned.of(
                                        200,
                                        ((ObjectNode) row.deepCopy())
                                                .put("access_count", 1)
                                                .put("project", "/srv/a")));
    }

    private synchronized Map<String, JsonNode> rowsById() {
        if (listed != samples.answers().get("/api/memories")) {
            listed = samples.answers().get("/api/memories");
            byId = samples.rows().stream()
                    .collect(Collectors.toMap(row -> row.get("id").asText(), row -> row));
        }
        return byId;
    }

    private void write(HttpExchange stream, String wire) {
        try {
            stream.getResponseBody().write(wire.getBytes(UTF_8));
            stream.getResponseBody().flush();
        } catch (IOException e) {
            streams.remove(stream);
        }
    }

    private static JsonNode json(Object value) {
        return Launched.JSON.valueToTree(value);
    }
}
