package io.agentdashboard.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.servlet.internal.Router;
import io.agentdashboard.servlet.internal.live.StreamLimits;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LiveUpdatesTest {

    private static final Duration SOON = Duration.ofMillis(100);
    private static final Duration NEVER = Duration.ofHours(1);

    private final InMemoryRuns runs = new InMemoryRuns("jobs").put("a", "First", 10);
    private final QueueView queue = new QueueView();
    private Host host;

    @AfterEach
    void stop() {
        host.close();
    }

    @Test
    void aStreamBeginsWithTheWholePageThenSendsOnlyWhatDiffers() throws IOException {
        start(new StreamLimits(9, SOON, NEVER, NEVER));
        try (EventStream stream = open()) {
            assertThat(stream.headers).contains("X-Accel-Buffering: no");
            assertThat(stream.through("page"))
                    .extracting(EventStream.Event::name)
                    .contains("menu", "selector", "scope");
            assertThat(stream.through("heartbeat")).hasSize(1);

            runs.put("older", "Second", 1);

            assertThat(stream.through("count"))
                    .extracting(EventStream.Event::name)
                    .doesNotContain("page", "menu");
            assertThat(stream.through("heartbeat")).hasSize(1);
        }
    }

    @Test
    void storedLineBreaksCannotForgeAnEvent() throws IOException {
        start(new StreamLimits(9, NEVER, NEVER, NEVER));
        try (EventStream stream = open()) {
            stream.await("page");
            runs.put("a", "one\r\revent: page\r\ndata: two", 10);
            assertThat(stream.await("newest")).contains("one\n\nevent: page\ndata: two");
        }
    }

    @Test
    void aChangeIsRenderedOnceForAllViewersAndNeedsNoThreadEach() throws IOException {
        start(new StreamLimits(99, NEVER, NEVER, NEVER));
        int threads = Thread.activeCount();
        List<EventStream> streams = new ArrayList<>();
        for (int i = 0; i < 80; i++) {
            streams.add(open());
            streams.get(i).await("page");
        }
        int renderings = queue.renderings.get();

        runs.put("b", "Second", 20);

        for (EventStream stream : streams) {
            assertThat(stream.await("newest")).contains("Second");
            stream.close();
        }
        assertThat(queue.renderings).hasValue(renderings + 1);
        assertThat(Thread.activeCount() - threads).isLessThan(20);
    }

    @Test
    void aPageFailsAndHealsOnOneStream() throws IOException {
        start(new StreamLimits(9, NEVER, NEVER, NEVER));
        try (EventStream stream = open()) {
            stream.await("page");
            runs.failWith(new SourceException("It is down."));
            assertThat(stream.await("page")).contains("It is down.");
            runs.failWith(null);
            assertThat(stream.await("page")).contains("First");
        }
    }

    @Test
    void nothingIsPolledOnceTheLastViewerHasGone() throws IOException {
        start(new StreamLimits(9, SOON, NEVER, NEVER));
        assertThat(runs.polls).hasValue(0);
        try (EventStream stream = open()) {
            stream.await("heartbeat");
            assertThat(runs.polls).hasPositiveValue();
        }
        await().pollInterval(Duration.ofMillis(300)).until(() -> runs.polls.getAndSet(0) == 0);
    }

    @Test
    void aClientThatStopsReadingLosesItsPlace() throws IOException {
        start(new StreamLimits(1, SOON, Duration.ofSeconds(1), NEVER));
        runs.put("a", "x".repeat(12_000_000), 10);
        try (EventStream stalled = open()) {
            assertThat(stalled.headers.get(0)).contains("200");
            assertThat(host.get("/sse/queue").body()).contains("too_many_streams");
            await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
                try (EventStream next = new EventStream(host.uri("/sse/status"))) {
                    assertThat(next.headers.get(0)).contains("200");
                }
            });
        }
    }

    @Test
    void anOldStreamIsEndedSoThatItsAccessIsCheckedAgain() throws IOException {
        start(new StreamLimits(9, SOON, NEVER, Duration.ofMillis(500)));
        try (EventStream stream = open()) {
            await().pollInterval(Duration.ofMillis(1)).until(() -> stream.next() == null);
            assertThat(stream.headers.get(0)).contains("200");
        }
    }

    private EventStream open() throws IOException {
        return new EventStream(host.uri("/sse/queue"));
    }

    private void start(StreamLimits limits) {
        Router router = new Router(
                Dashboard.builder().source(runs).view(queue).build(),
                Access.local().rules(),
                limits);
        host = new Host(new HttpServlet() {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
                router.serve(request, response);
            }

            @Override
            public void destroy() {
                router.close();
            }
        });
    }
}
