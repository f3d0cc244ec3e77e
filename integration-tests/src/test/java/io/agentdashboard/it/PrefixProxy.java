package io.agentdashboard.it;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;

/** A reverse proxy on loopback that strips a prefix, and rewrites nothing in the answers. */
final class PrefixProxy implements AutoCloseable {

    private static final Set<String> PER_CONNECTION =
            Set.of("connection", "content-length", "host", "transfer-encoding", "upgrade");

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final String prefix;
    private final String upstream;

    PrefixProxy(String prefix, String upstream) throws IOException {
        this.prefix = prefix;
        this.upstream = upstream;
        server.createContext(prefix, this::forward);
        server.setExecutor(threads);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + prefix;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void forward(HttpExchange exchange) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(
                        upstream + exchange.getRequestURI().toString().substring(prefix.length())))
                .method(
                        exchange.getRequestMethod(),
                        HttpRequest.BodyPublishers.ofByteArray(
                                exchange.getRequestBody().readAllBytes()))
                .headers("X-Forwarded-For", "192.0.2.1", "X-Forwarded-Prefix", prefix);
        copy(exchange.getRequestHeaders(), request::header);
        HttpResponse<InputStream> response = client.sendAsync(
                        request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .join();
        copy(response.headers().map(), exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(response.statusCode(), 0);
        try (exchange;
                InputStream in = response.body()) {
            byte[] buffer = new byte[8192];
            for (int count; (count = in.read(buffer)) >= 0; ) {
                exchange.getResponseBody().write(buffer, 0, count);
                exchange.getResponseBody().flush();
            }
        }
    }

    private static void copy(Map<String, List<String>> headers, BiConsumer<String, String> target) {
        headers.forEach((name, values) -> values.stream()
                .filter(value -> !PER_CONNECTION.contains(name.toLowerCase(Locale.ROOT)))
                .forEach(value -> target.accept(name, value)));
    }
}
