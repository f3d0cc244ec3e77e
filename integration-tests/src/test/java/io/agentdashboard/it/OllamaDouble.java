package io.agentdashboard.it;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Stands in for Ollama, which cannot be installed for the tests. Its one model gives whatever vector it is told to. */
final class OllamaDouble implements AutoCloseable {

    static {
        // Or each answer waits 40 ms for an acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    final String url;
    final List<JsonNode> requests = new CopyOnWriteArrayList<>();

    /** How many of the next requests have their connection closed instead of an answer. */
    final AtomicInteger drops = new AtomicInteger();

    volatile Function<String, float[]> model = text -> new float[] {1, 0, 0};
    volatile Duration delay = Duration.ZERO;

    private final int port = Tools.freePort();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;

    OllamaDouble() throws IOException {
        url = "http://127.0.0.1:" + port;
        start();
    }

    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.setExecutor(threads);
        server.createContext("/api/version", exchange -> answer(exchange, 200, Map.of("version", "0.12.0")));
        server.createContext("/api/embed", this::embed);
        server.start();
    }

    void stop() {
        server.stop(0);
    }

    @Override
    public void close() {
        stop();
        threads.shutdownNow();
    }

    private void embed(HttpExchange exchange) throws IOException {
        JsonNode request = Launched.JSON.readTree(exchange.getRequestBody());
        requests.add(request);
        try {
            Thread.sleep(delay.toMillis());
        } catch (InterruptedException e) {
            return;
        }
        if (drops.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
            exchange.close();
        } else if (request.path("model").asText().equals("absent")) {
            answer(exchange, 404, Map.of("error", "model \"absent\" not found, try pulling it first"));
        } else {
            answer(
                    exchange,
                    200,
                    Map.of(
                            "embeddings",
                            List.of(model.apply(request.path("input").asText()))));
        }
    }

    private static void answer(HttpExchange exchange, int status, Object json) throws IOException {
        byte[] body = Launched.JSON.writeValueAsBytes(json);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
