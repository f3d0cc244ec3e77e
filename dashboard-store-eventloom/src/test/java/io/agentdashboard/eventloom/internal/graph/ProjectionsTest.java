package io.agentdashboard.eventloom.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.eventloom.internal.follow.LogFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectionsTest {

    @Test
    void eventsThatAreHeavierThanUsualNarrowItFurther(@TempDir Path path) throws IOException {
        SealedLog main = new SealedLog("main");
        IntStream.range(0, 70)
                .forEach(i -> main.add("transcript.turn", "ana", "{'content':'It’s " + "x".repeat(450) + "'}"));
        main.writeTo(path);
        try (LogFolder folder = new LogFolder(path, logs -> {});
                Projections projections = new Projections(100)) {
            Supplier<LogGraph> graph = () -> new LogGraph(folder.look().byId().get("main"), projections);
            await().until(() -> graph.get().coverage().latestSeq() == 70);
            Coverage coverage = graph.get().coverage();
            assertThat(coverage.firstSeq()).isBetween(30L, 60L);
            assertThat(graph.get()
                            .find(GraphQuery.of("main"), List.of("ana: it’s"), 1)
                            .total())
                    .isEqualTo(71 - coverage.firstSeq());
        }
    }

    @Test
    void aLogBeyondTheBudgetIsCoveredFromItsEndAndSaysSo(@TempDir Path path) throws IOException {
        SealedLog main = new SealedLog("main").notes(75);
        main.writeTo(path);
        try (LogFolder folder = new LogFolder(path, logs -> {});
                Projections projections = new Projections(100)) {
            Supplier<LogGraph> graph = () -> new LogGraph(folder.look().byId().get("main"), projections);
            await().untilAsserted(() ->
                    assertThat(graph.get().coverage()).isEqualTo(new Coverage(1, 75, main.hash(75), true, List.of())));

            main.notes(5).writeTo(path);
            await().untilAsserted(() -> assertThat(graph.get().coverage().notes())
                    .singleElement()
                    .asString()
                    .contains("covers events 31 to 80"));
            assertThat(graph.get().find(GraphQuery.of("main"), List.of(), 1).total())
                    .isEqualTo(2 * 50);
        }
    }
}
