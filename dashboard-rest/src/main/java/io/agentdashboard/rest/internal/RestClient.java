package io.agentdashboard.rest.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Talks to one service. Every call has a deadline and a size limit, and no redirect is followed. Thread-safe. */
public final class RestClient implements AutoCloseable {

    private final Remote remote;
    private final Map<String, String> headers;
    private final ThreadPoolExecutor threads = Pools.of("http", 4);
    private final HttpClient client;
    private final Set<Runnable> cancellations = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** The headers go with every request. */
    public RestClient(Remote remote, Map<String, String> headers) {
        this.remote = remote;
        this.headers = Map.copyOf(headers);
        this.client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .executor(threads)
                .build();
    }

    /**
     * A little under the launcher's timeout, so that the reader is told the service's trouble and not just the delay.
     */
    public static Optional<Duration> timeoutUnder(DataSourceProvider.Settings settings) {
        return settings.value("timeout").map(seconds -> Duration.ofMillis(800 * Long.parseLong(seconds.strip())));
    }

    /** Refuses a timeout that is none. */
    public static Duration checked(Duration timeout) {
        if (timeout.toMillis() < 1) {
            throw new IllegalArgumentException("The timeout must be positive, but is " + timeout + ".");
        }
        return timeout;
    }

    public Remote remote() {
        return remote;
    }

    /** The path starts with a slash, and is already encoded. */
    public Reply get(String path, Duration timeout) {
        return send(request(path).GET(), timeout);
    }

    public Reply post(String path, Object json, Duration timeout) {
        return send(
                request(path)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(Values.write(json))),
                timeout);
    }

    /**
     * Hands over the events of a stream until it ends or is no longer wanted. Only its start has a deadline.
     *
     * @return the reply that came in place of a stream, if one did
     */
    public Optional<Reply> stream(String path, Duration timeout, Consumer<JsonNode> events, BooleanSupplier wanted) {
        HttpResponse.BodyHandler<byte[]> body = head -> head.statusCode() == 200
                ? HttpResponse.BodySubscribers.fromSubscriber(new EventReader(events), reader -> new byte[0])
                : new LimitedBody();
        return exchange(
                        request(path).header("Accept", "text/event-stream").timeout(timeout),
                        body,
                        Duration.ofSeconds(1),
                        wanted)
                .filter(reply -> reply.status() != 200);
    }

    @Override
    public void close() {
        closed = true;
        cancellations.forEach(Runnable::run);
        stopSelector();
        Threads.stop(threads);
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(remote.url() + path));
        headers.forEach(request::header);
        return request;
    }

    /** Not the request's own timeout, which ends with the headers and so lets a body stall for ever. */
    private Reply send(HttpRequest.Builder request, Duration timeout) {
        return exchange(request, head -> new LimitedBody(), timeout, () -> false)
                .orElseThrow(() -> NoAnswer.inTime(remote, timeout));
    }

    /** Waits for so long, and again for as long as it is told to. Empty if it stops waiting. */
    private Optional<Reply> exchange(
            HttpRequest.Builder request, HttpResponse.BodyHandler<byte[]> body, Duration wait, BooleanSupplier again) {
        if (closed) {
            throw shuttingDown();
        }
        CompletableFuture<HttpResponse<byte[]>> call = client.sendAsync(request.build(), body);
        Runnable cancellation = () -> call.cancel(true);
        cancellations.add(cancellation);
        try {
            while (true) {
                try {
                    return Optional.of(new Reply(remote, call.get(wait.toMillis(), TimeUnit.MILLISECONDS)));
                } catch (TimeoutException e) {
                    if (!again.getAsBoolean()) {
                        return Optional.empty();
                    }
                }
            }
        } catch (ExecutionException e) {
            throw NoAnswer.because(remote, requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw shuttingDown();
        } catch (CancellationException e) {
            throw shuttingDown();
        } finally {
            cancellation.run();
            cancellations.remove(cancellation);
        }
    }

    /**
     * Java 17's client cannot be closed, and keeps a thread until it is collected, which a container reports as a
     * leak. That thread is named after the number that ends the client's own name, and ends when it is interrupted.
     */
    private void stopSelector() {
        String name = "HttpClient-" + client.toString().replaceFirst(".*\\((\\d+)\\)$", "$1") + "-SelectorManager";
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(name)) {
                thread.interrupt();
                try {
                    thread.join(1000);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    private static SourceException shuttingDown() {
        return new SourceException("The dashboard is shutting down.");
    }
}
