package io.agentdashboard.qdrant.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.rest.internal.NoAnswer;
import io.agentdashboard.rest.internal.Pause;
import io.agentdashboard.rest.internal.Probe;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.Reply;
import io.agentdashboard.rest.internal.RestClient;
import io.agentdashboard.rest.internal.Values;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;

/** Asks Ollama for query vectors. Thread-safe. */
public final class Ollama implements Embedder {

    /** Long enough for it to load a model that has been idle. */
    public static final Duration TIMEOUT = Duration.ofSeconds(10);

    private static final Duration PROBE_INTERVAL = Duration.ofSeconds(3);

    private final RestClient client;
    private final Probe<Boolean> probe;

    /** An open page repeats its search, and must not wait out the timeout each time. */
    private final Pause afterTimeout = new Pause();

    public Ollama(Remote remote, Executor executor) {
        client = new RestClient(remote, Map.of());
        probe = new Probe<>(remote, PROBE_INTERVAL, executor, this::ping, () -> {});
        probe.start();
    }

    @Override
    public float[] embed(String model, String text) {
        afterTimeout.check();
        Reply reply = post(Map.of("model", model, "input", text), true);
        JsonNode body = reply.json();
        if (reply.status() == 404 && body.has("error")) {
            throw new SourceException(
                    client.remote() + " does not have the model " + model + ". Run: ollama pull " + model);
        }
        if (reply.status() == 503) {
            throw new SourceException(client.remote() + " has too many requests waiting.");
        }
        if (!reply.isSuccess() && !(reply.status() == 400 && body.has("error"))) {
            throw reply.unexpected();
        }
        float[] vector = Values.vector(body.at("/embeddings/0"));
        if (vector.length == 0) {
            throw new SourceException(
                    client.remote() + " gave no vector. Check that " + model + " is an embedding model.");
        }
        return vector;
    }

    @Override
    public Optional<String> trouble() {
        Health health = probe.health(answered -> Health.ok(""));
        return health.state() == Health.State.OK ? afterTimeout.reason() : Optional.of(health.detail());
    }

    @Override
    public void close() {
        client.close();
    }

    private Reply post(Map<String, String> request, boolean mayRetry) {
        try {
            return client.post("/api/embed", request, TIMEOUT);
        } catch (NoAnswer e) {
            if (e.kind() == NoAnswer.Kind.CONNECTION && mayRetry) {
                return post(request, false);
            }
            throw e.kind() == NoAnswer.Kind.TIMEOUT ? afterTimeout.start(TIMEOUT, String.valueOf(e.getMessage())) : e;
        }
    }

    private boolean ping() {
        Reply reply = client.get("/api/version", PROBE_INTERVAL);
        if (!reply.isSuccess()) {
            throw reply.unexpected();
        }
        return true;
    }
}
