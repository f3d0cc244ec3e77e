package io.agentdashboard.rest.internal;

import io.agentdashboard.api.SourceException;
import java.math.BigDecimal;
import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** A call that brought no reply to read. */
public final class NoAnswer extends SourceException {

    /** What went wrong. */
    public enum Kind {
        CONNECTION,
        TIMEOUT,
        TOO_LARGE
    }

    private final Kind kind;

    private NoAnswer(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    static NoAnswer inTime(Remote remote, Duration timeout) {
        String seconds =
                BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
        return new NoAnswer(
                Kind.TIMEOUT,
                remote + " timed out: it gave no answer within " + seconds + " s. It may be overloaded or stuck.");
    }

    static NoAnswer because(Remote remote, Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(8)
                .toList();
        if (causes.stream().anyMatch(LimitedBody.TooLarge.class::isInstance)) {
            return new NoAnswer(
                    Kind.TOO_LARGE,
                    remote + " sent more than " + LimitedBody.MAX_MEGABYTES + " MB in one answer, which is the limit.");
        }
        if (failure instanceof HttpTimeoutException) {
            return new NoAnswer(Kind.TIMEOUT, remote + " timed out. It may be overloaded or stuck.");
        }
        String what;
        if (causes.stream().anyMatch(SSLException.class::isInstance)) {
            what = " failed the TLS handshake. Check that it speaks HTTPS, and that Java trusts its certificate.";
        } else if (failure instanceof ConnectException) {
            what = " cannot be reached. Start it, or correct its URL.";
        } else {
            what = " broke the connection off. Check that the URL names its HTTP port.";
        }
        return new NoAnswer(Kind.CONNECTION, remote + what);
    }
}
