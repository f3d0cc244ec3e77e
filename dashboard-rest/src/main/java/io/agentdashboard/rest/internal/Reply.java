package io.agentdashboard.rest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.SourceException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;

/** What a service answered. No message may quote the body, which can echo stored content. */
public final class Reply {

    private static final Duration USUAL_PAUSE = Duration.ofSeconds(5);

    private final Remote remote;
    private final HttpResponse<byte[]> response;

    Reply(Remote remote, HttpResponse<byte[]> response) {
        this.remote = remote;
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    public boolean isSuccess() {
        return status() / 100 == 2;
    }

    public Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }

    /** The body, or a missing node if it is not JSON. */
    public JsonNode json() {
        return Values.parse(response.body());
    }

    /** How long a 429 asks to be left alone. */
    public Duration retryAfter() {
        return header("Retry-After")
                .filter(text -> text.matches("[0-9]{1,5}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .orElse(USUAL_PAUSE);
    }

    /** For a reply that its reader has no better words for. */
    public SourceException unexpected() {
        return new SourceException(
                status() >= 500
                        ? remote + " failed with status " + status() + ". Its own log should say why."
                        : remote + " does not answer as " + remote.name() + " would (status " + status()
                                + "). Check its URL.");
    }
}
