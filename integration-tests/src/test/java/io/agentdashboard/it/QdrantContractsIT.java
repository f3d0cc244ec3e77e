package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.testing.AuditSourceContract;
import io.agentdashboard.api.testing.MemorySourceContract;
import io.agentdashboard.qdrant.CollectionSetting;
import io.agentdashboard.qdrant.QdrantSource;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contracts, on a real Qdrant, for each way in which a collection can be read. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class QdrantContractsIT {

    private static QdrantProcess qdrant;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        qdrant = new QdrantProcess(home);
    }

    @AfterAll
    void stop() {
        Optional.ofNullable(qdrant).ifPresent(QdrantProcess::close);
    }

    @Nested
    class WithNoIndex extends Reading {}

    @Nested
    class WithEveryIndex extends Reading {

        @Override
        void prepare(String collection) {
            qdrant.index(collection, VectorStory.INDEXES);
            qdrant.index(collection, "event_type:keyword", "operator:keyword", "outcome:keyword");
        }

        @Test
        void theScanLimitTakesNothingFromListsOrCounts() {
            try (QdrantSource capped = qdrant.source().scanLimit(4).connect()) {
                MemoryFilter recent = MemoryFilter.upTo(Sensitivity.CONFIDENTIAL)
                        .between(Instant.now().minus(9, ChronoUnit.DAYS), Instant.now());
                assertThat(capped.memories(recent, null, 200))
                        .isEqualTo(
                                Answer.of(source().memories(recent, null, 200).value()));
                for (Facet facet : Facet.values()) {
                    assertThat(capped.tally(recent, facet))
                            .isEqualTo(Answer.of(source().tally(recent, facet).value()));
                }
            }
        }
    }

    @Nested
    class InStrictMode extends Reading {

        @Override
        void prepare(String collection) {
            qdrant.index(collection, "timestamp:datetime", "tags:keyword");
            qdrant.strict(
                    collection,
                    "'max_query_limit': 30, 'max_timeout': 1, 'unindexed_filtering_retrieve': false,"
                            + " 'search_allow_exact': false, 'filter_max_conditions': 2");
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Reading implements MemorySourceContract, AuditSourceContract {

        private QdrantSource source;

        void prepare(String collection) {}

        @BeforeAll
        void seed() {
            qdrant.clear();
            VectorStory.seed(qdrant);
            List.of("learnings", "episodes", "audit_log").forEach(this::prepare);
        }

        @BeforeEach
        void connect() {
            source = qdrant.source().connect();
            Tools.soon().until(() -> source.health().state() == Health.State.OK);
        }

        @AfterEach
        void disconnect() {
            source.close();
        }

        @Override
        public QdrantSource source() {
            return source;
        }

        @Override
        public void changeData() {
            qdrant.create("empty", 3, "Cosine");
        }

        @ParameterizedTest
        @ValueSource(ints = {7, 50})
        void pagesNeitherDropNorRepeatAPoint(int size) {
            List<String> seen = new ArrayList<>();
            MemoryFilter all = MemoryFilter.upTo(Sensitivity.RESTRICTED);
            for (List<Memory> page = source.memories(all, null, size).value();
                    !page.isEmpty();
                    page = source.memories(all, page.get(page.size() - 1).position(), size)
                            .value()) {
                page.forEach(memory -> seen.add(memory.id()));
            }
            assertThat(seen)
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, VectorStory.MEMORIES)
                            .mapToObj(i -> VectorStory.id(i).toString())
                            .toList());
            assertThat(seen.get(0)).isEqualTo(VectorStory.BIG_ID);
        }

        @Test
        void anUnknownOrMissingLevelCountsAsTheHighestUnlessThatIsSet() {
            assertThat(source.memories(MemoryFilter.upTo(Sensitivity.RESTRICTED), null, 200)
                            .value())
                    .allSatisfy(memory -> assertThat(memory.content()).endsWith(memory.sensitivity() + "-TEXT"));
            try (QdrantSource lenient = qdrant.source()
                    .set("*", CollectionSetting.UNLABELLED, "public")
                    .connect()) {
                assertThat(lenient.tally(MemoryFilter.upTo(Sensitivity.RESTRICTED), Facet.SENSITIVITY)
                                .value())
                        .isEqualTo(Map.of("public", 37L, "internal", 19L, "confidential", 19L, "restricted", 55L));
                assertThat(lenient.memories(MemoryFilter.upTo(Sensitivity.PUBLIC), null, 200)
                                .value())
                        .hasSize(37);
            }
        }
    }
}
