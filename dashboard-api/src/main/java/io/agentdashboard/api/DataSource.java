package io.agentdashboard.api;

import java.time.Duration;
import java.util.Map;

/**
 * A store that the dashboard reads. A source says what it holds by implementing capabilities, which are
 * sub-interfaces of this one, such as {@code RunSource}.
 *
 * <p>Implementations must be thread-safe, and must never change what they read. A read that cannot be answered
 * throws {@link SourceException}; the dashboard shows its message in place of that panel and tries again. Calls
 * come on the dashboard's own threads, and one that outlasts the dashboard's timeout is given up on.
 */
public interface DataSource extends AutoCloseable {

    /** Names this source in pages and in {@code ?source=}. Constant, and unique within a dashboard. */
    String id();

    /**
     * A number that changes whenever the data or the health does. It is polled while a page is open, so it must be
     * cheap. Only equality matters.
     */
    long revision();

    /**
     * The pause between two polls of {@link #revision()}. A network service should ask for seconds. After 10 seconds
     * without a change, the pause is at least 250 ms.
     */
    default Duration pollInterval() {
        return Duration.ofMillis(250);
    }

    /** Whether the source can be read now, and if not, why. */
    default Health health() {
        return Health.ok("");
    }

    /**
     * Whether each service that this source needs can be used now, by a lower-case name such as {@code redis}. They
     * appear in {@code /health}, which asks for no credentials.
     */
    default Map<String, Boolean> serviceAvailability() {
        return Map.of();
    }

    /** What is being read, for the page header, such as {@code database} and its path. Never put a secret here. */
    default Map<String, String> scope() {
        return Map.of();
    }

    /**
     * The data as it stands now, for one request to read throughout. The result implements the same capabilities
     * as this source. The dashboard closes it after the request, unless it is this source itself.
     */
    default DataSource snapshot() {
        return this;
    }

    /** Releases threads, connections and temporary files. May be called more than once. */
    @Override
    default void close() {}
}
