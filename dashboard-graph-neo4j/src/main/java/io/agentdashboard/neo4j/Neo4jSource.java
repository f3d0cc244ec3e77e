package io.agentdashboard.neo4j;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.graph.Census;
import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.neo4j.internal.CostlyAnswers;
import io.agentdashboard.neo4j.internal.Cypher;
import io.agentdashboard.neo4j.internal.Endpoint;
import io.agentdashboard.neo4j.internal.Queries;
import io.agentdashboard.neo4j.internal.Rows;
import io.agentdashboard.neo4j.internal.Server;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;

/**
 * Reads Zaxy's memory graph from Neo4j, in read transactions alone. It connects in the background, and again by
 * itself after a failure. Thread-safe.
 *
 * <pre>{@code
 * Dashboard.builder()
 *     .source(EventloomSource.watch(Path.of(".eventloom")))
 *     .source(Neo4jSource.builder("bolt://localhost:7687").password(password).connect())
 *     .build();
 * }</pre>
 */
public final class Neo4jSource implements GraphSource {

    private static final Pattern ELEMENT_ID = Pattern.compile("[0-9]+:[0-9a-f-]{36}:[0-9]{1,18}|[0-9]{1,18}");

    private final String id;
    private final Endpoint endpoint;
    private final Server server;
    private final CostlyAnswers answers;

    private Neo4jSource(String id, Endpoint endpoint) {
        this.id = id;
        this.endpoint = endpoint;
        this.server = new Server(endpoint);
        this.answers = new CostlyAnswers(server);
    }

    /**
     * Starts with the server's URI: {@code bolt://} for one server, {@code neo4j://} for a cluster, and either with
     * {@code +s} or {@code +ssc} for TLS.
     *
     * @throws IllegalArgumentException if it is none of those, or holds a password
     */
    public static Builder builder(String uri) {
        return new Builder(Endpoint.parse(uri));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return server.revision();
    }

    /** Polling only looks at the result of a probe, which is sent every 2 seconds at most. */
    @Override
    public Duration pollInterval() {
        return Server.PROBE_PAUSE.dividedBy(4);
    }

    @Override
    public Health health() {
        return server.health();
    }

    @Override
    public Map<String, String> scope() {
        Map<String, String> scope =
                new HashMap<>(Map.of("neo4j_uri", endpoint.address(), "projection_backend", "neo4j"));
        Optional.ofNullable(endpoint.database()).ifPresent(name -> scope.put("neo4j_database", name));
        return scope;
    }

    @Override
    public Optional<Coverage> coverage(String sessionId) {
        return server.read(Queries.latestEvent(sessionId)).stream()
                .findFirst()
                .map(row ->
                        new Coverage(1, row.get("seq").asLong(), row.get("hash").asString(null), false, List.of()));
    }

    @Override
    public List<String> sessionIds() {
        return server.read(Queries.sessionIds()).stream()
                .map(row -> row.get("id").asObject().toString())
                .toList();
    }

    @Override
    public Census census(String sessionId) {
        Record row = answers.recent(Queries.census(sessionId)).get(0);
        return new Census(
                row.get("events").asLong(),
                row.get("unlinked").asLong(),
                row.get("entityTypes").asList(type -> type.asObject().toString()),
                row.get("relationTypes").asList(type -> type.asObject().toString()));
    }

    @Override
    public Matches find(GraphQuery query, List<String> texts, int limit) {
        Record row = answers.exact(Queries.find(query, texts, limit)).get(0);
        return new Matches(nodes(row, query), row.get("total").asLong());
    }

    @Override
    public List<GraphNode> bestMatches(GraphQuery query, List<String> words, int limit) {
        boolean indexed =
                !words.isEmpty() && !answers.recent(Queries.textIndex()).isEmpty();
        return indexed
                ? nodes(answers.exact(Queries.byWords(query, words, limit)).get(0), query)
                : find(query, words, limit).nodes();
    }

    @Override
    public long countEdges(GraphQuery query) {
        return answers.exact(Queries.countEdges(query)).get(0).get("total").asLong();
    }

    @Override
    public Optional<GraphNode> node(GraphQuery query, String idOrName) {
        String eventPrefix = "event:" + query.sessionId() + ":";
        Optional<GraphNode> byId = Optional.empty();
        if (idOrName.startsWith(eventPrefix)
                && idOrName.substring(eventPrefix.length()).matches("[0-9]{1,18}")) {
            byId = one(Queries.event(query, Long.parseLong(idOrName.substring(eventPrefix.length()))), query);
        } else if (isElementId(idOrName)) {
            byId = one(Queries.byId(query, idOrName), query);
        }
        return byId.or(() -> one(Queries.byName(query, idOrName), query));
    }

    @Override
    public Neighbours neighbours(GraphQuery query, String nodeId, int hops, int limit) {
        List<Record> rows =
                isElementId(nodeId) ? answers.exact(Queries.neighbours(query, nodeId, hops, limit)) : List.of();
        return rows.stream()
                .findFirst()
                .map(row -> new Neighbours(
                        nodes(row, query),
                        row.get("total").asLong(),
                        row.get("edges").asLong()))
                .orElse(new Neighbours(List.of(), 0, 0));
    }

    @Override
    public List<GraphEdge> edges(GraphQuery query, List<String> nodeIds, int limit) {
        return server
                .read(Queries.edges(
                        query, nodeIds.stream().filter(Neo4jSource::isElementId).toList(), limit))
                .stream()
                .map(row -> Rows.edge(row, query))
                .toList();
    }

    @Override
    public void close() {
        server.close();
    }

    private Optional<GraphNode> one(Cypher cypher, GraphQuery query) {
        return server.read(cypher).stream().findFirst().map(row -> Rows.node(row.get("node"), query));
    }

    private static List<GraphNode> nodes(Record row, GraphQuery query) {
        return row.get("nodes").asList(node -> Rows.node(node, query));
    }

    private static boolean isElementId(String text) {
        return ELEMENT_ID.matcher(text).matches();
    }

    /** Collects how a {@link Neo4jSource} connects. Not thread-safe. */
    public static final class Builder {

        private final URI uri;
        private String id = "neo4j";
        private String user = "neo4j";
        private Supplier<@Nullable String> password = () -> null;
        private @Nullable String database;
        private @Nullable Path certificate;
        private boolean trustAll;

        private Builder(URI uri) {
            this.uri = uri;
        }

        /** Tells this source from others. By default, {@code neo4j}. */
        public Builder id(String id) {
            this.id = requireNonNull(id, "id");
            return this;
        }

        /** By default, {@code neo4j}. */
        public Builder user(String user) {
            this.user = requireNonNull(user, "user");
            return this;
        }

        /** Without one, the source does not log in. */
        public Builder password(String password) {
            requireNonNull(password, "password");
            this.password = () -> password;
            return this;
        }

        /** Takes the password from a file, and follows changes to it. Space around it does not count. */
        public Builder passwordFile(Path file) {
            this.password = () -> {
                try {
                    return Files.readString(file).replace("\uFEFF", "").strip();
                } catch (IOException e) {
                    throw new SourceException("The password for Neo4j cannot be read from " + file
                            + ". It must be a readable file in UTF-8.");
                }
            };
            return this;
        }

        /** By default, the user's home database. */
        public Builder database(String database) {
            this.database = requireNonNull(database, "database");
            return this;
        }

        /** Uses TLS, and trusts the certificates in a PEM file in place of the system's. */
        public Builder trust(Path certificate) {
            this.certificate = requireNonNull(certificate, "certificate");
            return this;
        }

        /**
         * Uses TLS, and trusts any certificate. That hides the traffic, but not from someone who poses as the server.
         */
        public Builder trustAll() {
            this.trustAll = true;
            return this;
        }

        /** Returns at once, and connects in the background. */
        public Neo4jSource connect() {
            Neo4jSource source =
                    new Neo4jSource(id, new Endpoint(uri, database, user, password, certificate, trustAll));
            source.health();
            return source;
        }
    }
}
