package io.agentdashboard.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestClientTest {

    private static final Duration PATIENT = Duration.ofSeconds(20);

    private HttpServer server;
    private RestClient client;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
        client = new RestClient(
                Remote.of("Store", "http://127.0.0.1:" + server.getAddress().getPort() + "/"), Map.of("key", "s3cret"));
    }

    @AfterEach
    void stop() {
        client.close();
        server.stop(0);
    }

    @Test
    void aBodyThatStallsTimesOut() {
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().flush();
        });
        assertThatThrownBy(() -> client.get("/", Duration.ofMillis(300)))
                .hasMessageContaining("no answer within 0.3 s");
    }

    @Test
    void anEndlessBodyIsRefused() {
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[1 << 20]);
            }
        });
        assertThatThrownBy(() -> client.get("/", PATIENT)).hasMessageContaining("more than 32 MB");
    }

    @Test
    void aRedirectDoesNotCarryTheKeyElsewhere() {
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(exchange.getRequestURI().getPath().equals("/") ? 302 : 200, -1);
            exchange.close();
        });
        assertThat(client.get("/", PATIENT).unexpected()).hasMessageContaining("status 302");
    }

    @Test
    void closingLeavesNoThread() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        new RestClient(client.remote(), Map.of()).close();
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("HttpClient"))
                .isSubsetOf(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost:6333",
                "ftp://host",
                "http://me:s3cret@host",
                "http://host/?key=s3cret",
                "http://s3cret host",
                ""
            })
    void aBadUrlIsRefusedWithoutBeingRepeated(String url) {
        assertThatThrownBy(() -> Remote.of("Store", url))
                .hasMessageContaining("URL of Store")
                .hasMessageNotContaining("s3cret");
    }
}
