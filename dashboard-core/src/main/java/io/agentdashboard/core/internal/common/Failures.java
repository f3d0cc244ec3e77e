package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.SourceException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what a source or a plug-in throws into something safe to show and to log. */
public final class Failures {

    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
    private static final long LOG_PAUSE_NANOS = TimeUnit.MINUTES.toNanos(1);
    private static final int MAX_CAUSES = 8;

    /** An open page meets the same failure again on every refresh. */
    private static final Map<String, Long> LAST_LOGGED = new ConcurrentHashMap<>();

    private Failures() {}

    /**
     * A message for the operator. Only a {@link SourceException} is trusted to have one: any other may quote stored
     * content or a secret, so it is logged by type and stack alone.
     */
    public static String explain(String culprit, Throwable failure) {
        if (failure instanceof SourceException) {
            return String.valueOf(failure.getMessage());
        }
        String summary = culprit + " failed with " + failure.getClass().getSimpleName();
        long now = System.nanoTime();
        Long last = LAST_LOGGED.get(summary);
        if (last == null || now - last > LOG_PAUSE_NANOS) {
            LAST_LOGGED.put(summary, now);
            LOG.warn("{}", summary, withoutMessages(failure));
        }
        return summary + ". The server's log has the stack trace.";
    }

    /** The same chain of types and stacks, with no messages. */
    public static Throwable withoutMessages(Throwable failure) {
        return withoutMessages(failure, MAX_CAUSES);
    }

    private static Throwable withoutMessages(Throwable failure, int causes) {
        Throwable cause = failure.getCause();
        Throwable copy = new Throwable(
                failure.getClass().getName(), cause == null || causes == 0 ? null : withoutMessages(cause, causes - 1));
        copy.setStackTrace(failure.getStackTrace());
        return copy;
    }
}
