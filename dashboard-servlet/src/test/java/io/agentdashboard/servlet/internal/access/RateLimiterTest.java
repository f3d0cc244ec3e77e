package io.agentdashboard.servlet.internal.access;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class RateLimiterTest {

    private Instant now = Instant.EPOCH;

    private final RateLimiter limiter = new RateLimiter(2, "requests", () -> now);

    @Test
    void aPlaceComesFreeAMinuteAfterItWasTaken() {
        limiter.count("a");
        now = now.plusSeconds(20);
        limiter.count("a");
        assertThatThrownBy(() -> limiter.count("a")).hasMessageEndingWith("Try again in 40 s.");
        now = now.plusSeconds(40);
        limiter.count("a");
        assertThatThrownBy(() -> limiter.count("a")).hasMessageEndingWith("Try again in 20 s.");
    }
}
