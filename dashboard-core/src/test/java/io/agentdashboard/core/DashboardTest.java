package io.agentdashboard.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DashboardTest {

    @Test
    void refusesTwoSourcesWithOneId() {
        Dashboard.Builder builder = Dashboard.builder().source(new InMemoryRuns("jobs"));
        assertThatThrownBy(() -> builder.source(new InMemoryRuns("jobs")))
                .hasMessageContaining("'jobs' is blank or taken");
    }

    @ParameterizedTest
    @CsvSource({
        "queue, not a page path",
        "/Queue, not a page path",
        "/queue/, not a page path",
        "/{any}, not a page path",
        "/api/queue, reserved",
        "/sessions/{run}/dag, taken by the page 'DAG'"
    })
    void refusesABadPath(String path, String complaint) {
        ViewModule view = new BuiltInView(path, "Queue", "queue", RunSource.class, OptionalInt.empty()) {
            @Override
            public Record model(ViewRequest request) {
                throw new AssertionError("never shown");
            }
        };
        assertThatThrownBy(() -> Dashboard.builder().view(view)).hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/events", "/graph", "/checkout"})
    void aPlugInKeepsAPathThatABuiltInPageWants(String path) {
        ViewModule view = new BuiltInView(path, "Mine", "mine", DataSource.class, OptionalInt.empty()) {
            @Override
            public Record model(ViewRequest request) {
                throw new AssertionError("never shown");
            }
        };
        assertThat(Dashboard.builder().view(view).build().views())
                .filteredOn(page -> page.path().equals(path))
                .containsExactly(view);
    }

    @Test
    void closesEverySourceEvenIfOneThrows() {
        List<String> closed = new ArrayList<>();
        Dashboard.Builder builder = Dashboard.builder();
        for (String id : List.of("a", "b")) {
            builder.source(new InMemoryRuns(id) {
                @Override
                public void close() {
                    closed.add(id);
                    throw new IllegalStateException();
                }
            });
        }
        builder.build().close();
        assertThat(closed).containsExactly("a", "b");
    }
}
