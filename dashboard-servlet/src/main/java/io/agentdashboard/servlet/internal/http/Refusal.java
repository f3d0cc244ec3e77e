package io.agentdashboard.servlet.internal.http;

import io.agentdashboard.core.internal.engine.Outcome;
import java.util.Locale;
import java.util.Map;

/** A request that is answered with an error. */
public final class Refusal extends RuntimeException {

    private final int status;
    private final String code;
    private final transient Map<String, String> headers;

    public Refusal(int status, String code, String message) {
        this(status, code, message, Map.of());
    }

    public Refusal(int status, String code, String message, Map<String, String> headers) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
        this.headers = headers;
    }

    public static Refusal of(Outcome.Failed failure) {
        int status = switch (failure.reason()) {
            case BAD_REQUEST -> 400;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case SOURCE_UNAVAILABLE -> 503;
            case INTERNAL_ERROR -> 500;
        };
        return new Refusal(status, failure.reason().name().toLowerCase(Locale.ROOT), failure.message());
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    public Map<String, String> headers() {
        return headers;
    }
}
