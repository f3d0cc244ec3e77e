package io.agentdashboard.it;

import static io.agentdashboard.it.QdrantProcess.json;
import static io.agentdashboard.it.QdrantProcess.point;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.LinkQuery;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryCollection;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemoryGraph;
import io.agentdashboard.api.memory.MemoryKey;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.qdrant.CollectionSetting;
import io.agentdashboard.qdrant.QdrantSource;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The payloads, vectors and distances of real writers, in a real Qdrant. */
class QdrantLayoutsIT {

    private static final MemoryFilter ALL = MemoryFilter.upTo(Sensitivity.RESTRICTED);
    private static final List<Integer> NEAR = List.of(1, 0, 0);

    @TempDir
    static Path home;

    private static QdrantProcess qdrant;
    private static OllamaDouble ollama;

    @BeforeAll
    static void start() throws IOException {
        ollama = new OllamaDouble();
        qdrant = new QdrantProcess(home);
    }

    @AfterAll
    static void stop() {
        ollama.close();
        Optional.ofNullable(qdrant).ifPresent(QdrantProcess::close);
    }

    @BeforeEach
    void clear() {
        qdrant.clear();
        ollama.requests.clear();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            flat              | | | 10:00 | {'content': 'Größe 7', 'timestamp': '2026-01-28T10:00:00', 'data': {}}
            mem0 Python       | | bm25 | 18:00 | {'data': 'Größe 7', 'hash': 'h', 'document': 'x.pdf', \
                'created_at': '2026-01-28T10:00:00-08:00', 'text_lemmatized': 'größe'}
            mem0 TypeScript   | | | 10:00 | {'data': 'Größe 7', 'createdAt': '2026-01-28T10:00:00.000Z', \
                'userId': 'u', 'textLemmatized': 'größe'}
            OpenMemory        | | | 10:00 | {'data': 'Größe 7', 'created_at': '2026-01-28T10:00:00+00:00', \
                'source_app': 'openmemory'}
            mcp-server-qdrant | fast-all-minilm-l6-v2 | | | {'document': 'Größe 7', 'metadata': null}
            LangChain         | | langchain-sparse | | {'page_content': 'Größe 7', 'metadata': {'page': 1}}
            LangChain.js      | | | | {'content': 'Größe 7', 'metadata': {}}
            LlamaIndex        | text-dense | text-sparse-new | | \
                {'_node_content': '{\\'text\\': \\'Gr\\\\u00f6\\\\u00dfe 7\\'}', 'doc_id': 'None'}
            LlamaIndex, newer | | | | {'_node_content': '{\\'text_resource\\': {\\'text\\': \\'Größe 7\\'}}'}
            LangChain4j       | | | | {'text_segment': 'Größe 7', 'index': 0}
            Spring AI         | | | | {'doc_content': 'Größe 7', 'source': 'a'}
            epoch seconds     | | | 10:00 | {'text': 'Größe 7', 'timestamp': 1769594400}
            """)
    void everyWritersLayoutIsListedSearchedAndMapped(
            String writer, String dense, String sparse, String time, String payload) {
        Map<String, Object> vector = Map.of("size", 3, "distance", "Cosine");
        qdrant.send(
                "PUT",
                "/collections/store",
                Map.of(
                        "vectors",
                        dense == null ? vector : Map.of(dense, vector),
                        "sparse_vectors",
                        sparse == null ? Map.of() : Map.of(sparse, Map.of())));
        Map<String, Object> vectors = new HashMap<>(Map.of(requireNonNullElse(dense, ""), NEAR));
        Optional.ofNullable(sparse).ifPresent(name -> vectors.put(name, json("{'indices': [1], 'values': [1]}")));
        qdrant.put("store", List.of(point(1, vectors, payload), point(2, vectors, "{}")));
        qdrant.index("store", "timestamp:datetime");

        try (QdrantSource source = qdrant.source().ollama(ollama.url).connect();
                QdrantSource plain = qdrant.source().connect()) {
            List<Memory> memories = source.memories(ALL, null, 10).value();
            assertThat(memories).extracting(Memory::content).containsExactly("Größe 7", "");
            assertThat(memories.get(0).createdAt())
                    .isEqualTo(time == null ? null : Instant.parse("2026-01-28T" + time + ":00Z"));
            assertThat(memories.get(0).metadata().toString()).doesNotContainIgnoringCase("größe");
            assertThat(memories)
                    .extracting(Memory::type, Memory::recallCount, Memory::sensitivity)
                    .containsOnly(tuple(null, null, Sensitivity.RESTRICTED));
            assertThat(source.search(search("anything")).value())
                    .extracting(Match::measure)
                    .containsExactly(Match.Measure.COSINE, Match.Measure.COSINE);
            assertThat(plain.search(search("GRÖßE")).value())
                    .extracting(match -> match.memory().id())
                    .containsExactly("1");
            assertThat(plain.similar(memories.get(0), Sensitivity.RESTRICTED, 5).value())
                    .extracting(match -> match.memory().id())
                    .containsExactly("2");
            assertThat(plain.vectors("store", Sensitivity.RESTRICTED, 5)
                            .value()
                            .get(0)
                            .vector())
                    .containsExactly(1, 0, 0);
        }
    }

    @Test
    void settingsOverrideWhatIsDiscoveredAndNestedFieldsAreFound() {
        Map<String, Object> vector = Map.of("size", 3, "distance", "Dot");
        qdrant.send(
                "PUT",
                "/collections/notes",
                Map.of("vectors", Map.of("body", vector, "abstract", Map.of("size", 2, "distance", "Dot"))));
        qdrant.put(
                "notes",
                List.of(point(
                        1,
                        Map.of("body", NEAR),
                        "{'content': 'No', 'a': {'b': 'Yes'}, 'user_id': 'u', 'metadata': {'type': 'fact',"
                                + " 'tags': 'one'}}")));
        qdrant.create("ignored", 3, "Dot");
        qdrant.create("mem0migrations", 3, "Dot");
        QdrantSource.Builder builder =
                qdrant.source().ollama(ollama.url).set("ignored", CollectionSetting.ROLE, "skip");
        Map.of(
                        CollectionSetting.TEXT,
                        "a.b",
                        CollectionSetting.PROJECT,
                        "user_id",
                        CollectionSetting.VECTOR,
                        "body",
                        CollectionSetting.MODEL,
                        "own",
                        CollectionSetting.PREFIX,
                        "search_query: ")
                .forEach((setting, value) -> builder.set("notes", setting, value));

        try (QdrantSource source = builder.connect()) {
            assertThat(source.collections(Sensitivity.RESTRICTED).value())
                    .extracting(MemoryCollection::name)
                    .containsExactly("notes");
            assertThat(source.memories(ALL.withProject("u").withType("fact").withTags(List.of("one")), null, 5)
                            .value())
                    .extracting(Memory::content)
                    .containsExactly("Yes");
            assertThat(source.search(search("why")).value())
                    .extracting(Match::measure)
                    .containsExactly(Match.Measure.DOT_PRODUCT);
            assertThat(ollama.requests).containsExactly(json("{'model': 'own', 'input': 'search_query: why'}"));
        }
    }

    @ParameterizedTest
    @CsvSource({"Cosine, 0.5, 3 2 1 4", "Dot, 0.5, 1 3 2 4", "Euclid, 1.9, 3 2 1 4", "Manhattan, 1.9, 3 2 1 4"})
    void theBestComesFirstAndTheThresholdDropsTheWorstInEveryDistance(String distance, double threshold, String order) {
        qdrant.create("store", 3, distance);
        qdrant.put(
                "store",
                List.of(
                        point(1, List.of(2, 0.5, 0), "{'recall_count': 99}"),
                        point(2, NEAR, "{'recall_count': 1}"),
                        point(3, NEAR, "{'recall_count': 2}"),
                        point(4, List.of(-1, 0, 0), "{}")));

        try (QdrantSource source = qdrant.source().ollama(ollama.url).connect()) {
            Function<Double, String> ids = limit ->
                    source.search(new MemorySearch("x", Set.of(), Sensitivity.RESTRICTED, limit, 9)).value().stream()
                            .map(match -> match.memory().id())
                            .collect(Collectors.joining(" "));
            assertThat(ids.apply(null)).isEqualTo(order);
            assertThat(ids.apply(threshold)).isEqualTo(order.replace(" 4", ""));
        }
    }

    @Test
    void mem0sEntitiesAreNodesOfTheGraphAndNoMemories() {
        String id = "0a1b2c3d-0000-4000-8000-00000000000f";
        qdrant.create("mem0", 3, "Cosine");
        qdrant.create("mem0_entities", 3, "Cosine");
        qdrant.put("mem0", List.of(point(id, NEAR, "{'data': 'Likes tea'}"), point(5, NEAR, "{'data': 'Alone'}")));
        qdrant.put(
                "mem0_entities",
                List.of(point(
                        5,
                        NEAR,
                        Map.of(
                                "data",
                                "Tea",
                                "entity_type",
                                "DRINK",
                                "linked_memory_ids",
                                List.of(id.replace("-", "").toUpperCase())))));

        try (QdrantSource source = qdrant.source().connect()) {
            MemoryGraph graph = source.graph(
                            new LinkQuery(Sensitivity.RESTRICTED, null, Set.of(), null, 0.9, true, null, 500))
                    .value();
            assertThat(graph.nodes())
                    .extracting(
                            node -> node.memory().content(),
                            node -> node.memory().type(),
                            MemoryGraph.Node::entity)
                    .containsExactly(tuple("Likes tea", null, false), tuple("Tea", "DRINK", true));
            assertThat(graph.links())
                    .containsExactly(new MemoryGraph.Link(
                            new MemoryKey("mem0", id), new MemoryKey("mem0_entities", "5"), "mentions", null));
            assertThat(source.memories(ALL, null, 9).value()).hasSize(2);
        }
    }

    @Test
    void aCappedScanSaysSoAndSmallCollectionsStayWhole() {
        VectorStory.seed(qdrant);
        try (QdrantSource source = qdrant.source().scanLimit(92).connect()) {
            Answer<Map<String, Long>> types = source.tally(ALL, Facet.TYPE);
            assertThat(types.value()).containsEntry("learning", 30L);
            assertThat(types.caveats())
                    .hasSize(2)
                    .allMatch(caveat -> caveat.startsWith("Partial: only the first 30 points"));
            assertThat(source.tally(ALL, Facet.COLLECTION))
                    .isEqualTo(Answer.of(Map.of("learnings", 65L, "episodes", 65L)));
            assertThat(source.records(AuditFilter.upTo(Sensitivity.RESTRICTED), null, 99)
                            .caveats())
                    .isEmpty();
        }
    }

    @Test
    void aPointThatWentOrBecameSecretSinceTheScanIsNotShown() {
        VectorStory.seed(qdrant);
        try (QdrantSource source = qdrant.source().connect()) {
            MemoryFilter open = MemoryFilter.upTo(Sensitivity.PUBLIC).withCollection("learnings");
            List<Memory> before = source.memories(open, null, 5).value();
            qdrant.send(
                    "POST",
                    "/collections/learnings/points/payload?wait=true",
                    Map.of("points", List.of(VectorStory.id(0)), "payload", Map.of("sensitivity", "restricted")));
            qdrant.send(
                    "POST",
                    "/collections/learnings/points/delete?wait=true",
                    Map.of("points", List.of(VectorStory.id(14))));

            assertThat(source.memories(open, null, 3).value()).isEqualTo(before.subList(2, 5));
        }
    }

    @Test
    void aLargeCollectionIsNarrowedByTheServerBeforeKeywordsAreMatched() {
        qdrant.create("large", 1, "Dot");
        qdrant.put(
                "large",
                IntStream.range(0, 20_500)
                        .mapToObj(i -> point(i, List.of(1), Map.of("content", i == 20_400 ? "The Needle" : "hay")))
                        .toList());
        try (QdrantSource source = qdrant.source().connect()) {
            Answer<List<Match>> found = source.search(search("needle"));
            assertThat(found.value()).extracting(match -> match.memory().id()).containsExactly("20400");
            assertThat(found.caveats()).anyMatch(caveat -> caveat.contains("may be missed"));
        }
    }

    private static MemorySearch search(String text) {
        return new MemorySearch(text, Set.of(), Sensitivity.RESTRICTED, null, 10);
    }

    @Test
    void anIndexHidesNoTimeAndLeaksNoLevelThatIsKeptOtherwise() {
        qdrant.create("mixed", 3, "Dot");
        List<Map<String, Object>> points = new ArrayList<>();
        IntStream.range(0, 30)
                .forEach(i -> points.add(point(i, NEAR, "{'timestamp': '2026-01-01', 'project': 'open'}")));
        points.add(point(31, NEAR, "{'created_at': '2026-02-01', 'project': 'open'}"));
        points.add(point(
                32, NEAR, "{'timestamp': '2026-01-01', 'project': 'a', 'metadata': {'sensitivity': 'restricted'}}"));
        points.add(point(
                33, NEAR, "{'timestamp': '2026-01-01', 'project': 'b', 'sensitivity': ['internal', 'restricted']}"));
        qdrant.put("mixed", points);
        qdrant.index("mixed", VectorStory.INDEXES);

        try (QdrantSource source = qdrant.source()
                .set("*", CollectionSetting.UNLABELLED, "internal")
                .connect()) {
            assertThat(source.tally(MemoryFilter.upTo(Sensitivity.INTERNAL), Facet.PROJECT)
                            .value())
                    .isEqualTo(Map.of("open", 31L));
            assertThat(source.memories(ALL, null, 1).value())
                    .extracting(Memory::id)
                    .containsExactly("31");
        }
    }
}
