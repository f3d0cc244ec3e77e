package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.testing.GraphSourceContract;
import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.api.testing.internal.Story;
import io.agentdashboard.eventloom.EventloomSource;
import io.agentdashboard.neo4j.Neo4jSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The Neo4j source on a real server: the contract, agreement with the built-in graph, and faults. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class Neo4jIT implements GraphSourceContract {

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Map<String, String> LOGIN = Map.of("NEO4J_PASSWORD", Neo4jProcess.PASSWORD);

    @TempDir
    static Path shared;

    private static Neo4jProcess neo4j;

    @TempDir
    Path home;

    private final List<DataSource> opened = new ArrayList<>();
    private Neo4jSource source;

    @BeforeAll
    static void startNeo4j() throws IOException {
        neo4j = new Neo4jProcess(shared);
        Neo4jSeeder.createSchema(neo4j);
        Neo4jSeeder.seed(neo4j, "main");
        Neo4jSeeder.seed(neo4j, "other");
    }

    @AfterAll
    static void stopNeo4j() {
        neo4j.close();
    }

    @AfterEach
    void closeSources() {
        opened.forEach(DataSource::close);
    }

    @Override
    public GraphSource source() {
        if (source == null) {
            source = settled(Neo4jSource.builder(neo4j.uri()).password(Neo4jProcess.PASSWORD), "Reading");
        }
        return source;
    }

    @Override
    public String sessionId() {
        return "main";
    }

    @Override
    public String otherSessionId() {
        return "other";
    }

    @Override
    public void changeData() {
        neo4j.run("CREATE (:ZaxySchemaMigration {name: 'one more'})", Map.of());
    }

    @Test
    void agreesWithTheBuiltInGraphAtEveryEvent() throws IOException {
        EventloomSource builtIn = EventloomSource.watch(Story.log("main").writeTo(home));
        opened.add(builtIn);
        await().until(() -> builtIn.coverage("main")
                .filter(coverage -> coverage.latestSeq() > 0)
                .isPresent());
        assertThat(described(source(), null))
                .isEqualTo(described(builtIn, null))
                .hasSizeGreaterThan(50);
        for (int seq = 1; seq <= Story.steps("main").size(); seq++) {
            GraphQuery.Moment then = new GraphQuery.Moment(seq, SealedLog.START.plusSeconds(seq - 1));
            assertThat(described(source(), then)).as("as of %d", seq).isEqualTo(described(builtIn, then));
        }
        assertThat(source().census("main")).isEqualTo(builtIn.census("main"));
    }

    @Test
    void edgesAtAndBetweenHubsAreFoundOnce() {
        neo4j.run("""
        CREATE (a:Entity {session_id: 'hubs', name: 'a', entity_type: 'hub'})-[:RELATES]->
          (b:Entity {session_id: 'hubs', name: 'b', entity_type: 'hub'})
        WITH a, b UNWIND range(1, 1100) AS i
        CREATE (a)-[:RELATES]->(:Entity {session_id: 'hubs', name: 'n' + i, entity_type: 'leaf'})
          -[:RELATES]->(b)""", Map.of());
        try {
            GraphQuery query = GraphQuery.of("hubs");
            List<String> ids = Stream.of("a", "b", "n1", "n2")
                    .map(name -> source().node(query, name).orElseThrow().id())
                    .toList();
            assertThat(source().edges(query, ids, 100)).hasSize(5).doesNotHaveDuplicates();
            assertThat(source().neighbours(query, ids.get(0), 2, 10))
                    .extracting(
                            found -> found.nodes().size(),
                            GraphSource.Neighbours::totalNodes,
                            GraphSource.Neighbours::totalEdges)
                    .containsExactly(10, 1101L, 2201L);
        } finally {
            neo4j.run("MATCH (n {session_id: 'hubs'}) DETACH DELETE n", Map.of());
        }
    }

    @Test
    void connectsByRoutingByTlsAndToANamedDatabase() throws IOException {
        Path password = Files.writeString(home.resolve("password"), "\uFEFF" + Neo4jProcess.PASSWORD + "\r\n");
        for (Neo4jSource.Builder builder : List.of(
                Neo4jSource.builder(neo4j.uri().replace("bolt", "neo4j")).database("neo4j"),
                Neo4jSource.builder(neo4j.uri().replace("bolt", "bolt+ssc")),
                Neo4jSource.builder(neo4j.uri()).trustAll(),
                Neo4jSource.builder("bolt+s://localhost:" + neo4j.port).trust(certificate()))) {
            assertThat(settled(builder.passwordFile(password), "Reading")
                            .coverage("main")
                            .orElseThrow()
                            .latestSeq())
                    .isEqualTo(13);
        }
    }

    @Test
    void saysWhyItCannotConnectAndTakesANewPassword() throws IOException {
        settled(
                Neo4jSource.builder(neo4j.uri()).password(Neo4jProcess.PASSWORD).database("nowhere"),
                "has no database 'nowhere'");
        settled(
                Neo4jSource.builder(neo4j.uri().replace("bolt", "bolt+s")).password(Neo4jProcess.PASSWORD),
                "NEO4J_CA_CERT");
        Path password = home.resolve("password");
        Neo4jSource refused = settled(Neo4jSource.builder(neo4j.uri()).passwordFile(password), "cannot be read from");
        Files.writeString(password, "wrong");
        await().atMost(PATIENCE).until(() -> refused.health().detail().contains("refused the login of 'neo4j'"));
        assertThatThrownBy(() -> refused.coverage("main"))
                .isInstanceOf(SourceException.class)
                .hasMessageNotContaining("wrong");
        Files.writeString(password, Neo4jProcess.PASSWORD);
        await().atMost(PATIENCE).until(() -> refused.health().state() == Health.State.OK);
    }

    @Test
    void aCrawlChangesNothingAndShowsLagMismatchAndNoEmbedding() throws IOException {
        Story.log("main").notes(2).writeTo(home.resolve(".eventloom"));
        new SealedLog("other").notes(13).writeTo(home.resolve(".eventloom"));
        List<List<Object>> before = everything();
        try (Launched dashboard = new Launched(
                        home,
                        LOGIN,
                        "--neo4j-uri",
                        neo4j.uri(),
                        "--eventloom-path",
                        ".eventloom",
                        "--session-id",
                        "main");
                Chromium chromium = new Chromium()) {
            awaitGraphFrom(dashboard, "neo4j");
            JsonNode projection = dashboard.json("/graph/summary").at("/graph/projection");
            assertThat(Stream.of("latest_seq", "projection_lag", "latest_hash_matches", "diverged")
                            .map(name -> projection.get(name).asText()))
                    .containsExactly("13", "2", "false", "false");
            assertThat(dashboard.text("/")).contains("2 events behind", "Hash mismatch");
            assertThat(dashboard.text("/graph?session_id=other&node=t1")).contains("Hash mismatch", "has another hash");
            assertThat(dashboard.page("/api/checkout/handoff?session_id=other&query=JWT"))
                    .contains("**Untrusted:** Use JWT", "refresh_recommended", "whose events are not the log's");
            assertThat(dashboard.page("/api/checkout/handoff?query=JWT")).contains("nothing after event 13");
            assertThat(dashboard.text("/graph?actor=bot"))
                    .contains("Using the built-in graph", "does not record actors");
            assertThat(dashboard
                            .json("/checkout?query=Use+JWT")
                            .at("/checkout/payload/lanes/graph/0/source")
                            .asText())
                    .isEqualTo("exact");
            assertThat(dashboard.page("/api/graph/neighborhood?node_id=t1&hops=2"))
                    .contains("likely_implemented_decision")
                    .doesNotContain("embedding", "" + Neo4jSeeder.EMBEDDED);

            Crawler crawler = new Crawler(chromium.newPage(), dashboard.url);
            crawler.crawl();
            assertThat(crawler.faults).isEmpty();
            assertThat(chromium.complaints).isEmpty();
            assertThat(dashboard.page("/api/status") + dashboard.errors()).doesNotContain(Neo4jProcess.PASSWORD);
        }
        assertThat(everything()).hasSizeGreaterThan(300).isEqualTo(before);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void survivesAHangAStopAndARestart() throws IOException {
        Story.log("main").writeTo(home.resolve(".eventloom"));
        try (Launched dashboard =
                new Launched(home, LOGIN, "--neo4j-uri", neo4j.uri(), "--eventloom-path", ".eventloom")) {
            awaitGraphFrom(dashboard, "neo4j");
            neo4j.signal("STOP");
            try {
                awaitGraphFrom(dashboard, "eventloom");
                assertThat(dashboard.text("/graph")).contains("Using the built-in graph", "is not answering");
            } finally {
                neo4j.signal("CONT");
            }
            awaitGraphFrom(dashboard, "neo4j");

            neo4j.close();
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(dashboard.text("/graph"))
                            .contains("Using the built-in graph", "cannot be reached", "Use JWT"));
            neo4j.start();
            await().atMost(PATIENCE)
                    .untilAsserted(() ->
                            assertThat(dashboard.text("/graph")).contains("neo4j has no graph of the session 'main'"));
            Neo4jSeeder.seed(neo4j, "main");
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(dashboard.text("/graph")).contains("from neo4j", "Up to date"));
            assertThat(dashboard.errors()).isEmpty();
        }
    }

    private Neo4jSource settled(Neo4jSource.Builder builder, String detail) {
        Neo4jSource opening = builder.connect();
        opened.add(opening);
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(opening.health().detail()).contains(detail));
        return opening;
    }

    private static void awaitGraphFrom(Launched dashboard, String source) {
        await().atMost(PATIENCE)
                .until(() -> dashboard
                        .json("/graph/summary")
                        .at("/graph/source")
                        .asText()
                        .equals(source));
    }

    private static List<List<Object>> everything() {
        return neo4j
                .run(
                        "MATCH (n) OPTIONAL MATCH (n)-[r]->() RETURN elementId(n) AS node, elementId(r) AS edge,"
                                + " labels(n), properties(n), properties(r) ORDER BY node, edge",
                        Map.of())
                .stream()
                .map(row -> row.values().stream().map(value -> value.asObject()).toList())
                .toList();
    }

    private static Path certificate() throws IOException {
        try (Stream<Path> files = Files.walk(shared)) {
            return files.filter(file -> file.endsWith("public.crt")).findFirst().orElseThrow();
        }
    }

    /** What is current, without the ids, which differ from source to source. */
    private static List<String> described(GraphSource graph, GraphQuery.Moment asOf) {
        GraphQuery query = GraphQuery.of("main").withVersions(Validity.CURRENT, asOf);
        Map<String, String> nodes = graph.find(query, List.of(), 250).nodes().stream()
                .collect(Collectors.toMap(
                        GraphNode::id,
                        node -> Arrays.asList(
                                        node.type(),
                                        node.label(),
                                        node.summary(),
                                        node.origin(),
                                        node.kind() == GraphNode.Kind.ENTITY ? node.validFrom() : "")
                                .toString()));
        Stream<String> edges = graph.edges(query, List.copyOf(nodes.keySet()), 1000).stream()
                .map(edge -> Arrays.asList(
                                nodes.get(edge.from()),
                                edge.type(),
                                nodes.get(edge.to()),
                                edge.validFrom(),
                                edge.inferred(),
                                edge.confidence(),
                                edge.origin())
                        .toString());
        return Stream.concat(nodes.values().stream(), edges).sorted().toList();
    }
}
