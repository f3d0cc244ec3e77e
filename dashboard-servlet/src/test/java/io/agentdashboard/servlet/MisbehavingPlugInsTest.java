package io.agentdashboard.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.Dashboard;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class MisbehavingPlugInsTest {

    private final CountDownLatch mended = new CountDownLatch(1);

    @Test
    void aSourceThatHangsBlanksItsOwnPanelUntilItAnswers() {
        DataSource stuck = new InMemoryRuns("stuck") {
            @Override
            public List<Run> runs(RunQuery query) {
                hang();
                return super.runs(query);
            }

            @Override
            public Health health() {
                hang();
                return super.health();
            }
        }.put("b", "From the stuck source", 2);
        try (Host host = start(Dashboard.builder().source(stuck))) {
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThat(text(host, "/"))
                            .contains("From the good source", "Source 'stuck' is not answering"));
            mended.countDown();
            await().untilAsserted(() -> assertThat(text(host, "/"))
                    .contains("From the stuck source")
                    .doesNotContain("not answering"));
        }
    }

    @Test
    void aPageThatHangsOrThrowsKeepsTheShellAndTheOtherPages() {
        ViewModule view = new ViewModule() {
            @Override
            public String path() {
                return "/queue";
            }

            @Override
            public String title() {
                return "Queue";
            }

            @Override
            public String template() {
                return "queue";
            }

            @Override
            public Record model(ViewRequest request) {
                hang();
                throw new StackOverflowError();
            }
        };
        try (Host host = start(Dashboard.builder().view(view))) {
            assertThat(text(host, "/queue")).contains("The page 'Queue' is not answering", "Sessions");
            assertThat(host.get("/sessions").statusCode()).isEqualTo(200);
            mended.countDown();
            await().untilAsserted(() ->
                    assertThat(text(host, "/queue")).contains("failed with StackOverflowError", "Sessions"));
        }
    }

    @Test
    void aPartThatFailsBlanksOnlyItsPanelAndABadScopeOnlyItsSource() {
        DataSource odd = new InMemoryRuns("odd") {
            @Override
            public Optional<Budget> budget(String runId) {
                throw new SourceException("The budget is elsewhere.");
            }

            @Override
            public Map<String, String> scope() {
                return Collections.singletonMap("url", null);
            }
        }.put("b", "From the odd source", 2);
        try (Host host = start(Dashboard.builder().source(odd))) {
            assertThat(text(host, "/sessions/b"))
                    .contains("From the odd source", "The budget is elsewhere.", "no charter");
            assertThat(host.get("/").statusCode()).isEqualTo(200);
        }
    }

    private void hang() {
        try {
            mended.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Host start(Dashboard.Builder dashboard) {
        return new Host(new DashboardServlet(dashboard
                .source(new InMemoryRuns("good").put("a", "From the good source", 1))
                .timeout(Duration.ofMillis(700))
                .build()));
    }

    private static String text(Host host, String path) {
        return Jsoup.parse(host.get(path).body()).text();
    }
}
