package io.agentdashboard.cli.internal.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** The simulation's clock. It jumps through the past, and waits for real time once it has caught up. */
final class Pace {

    private final Random jitter = new Random(1);
    private Instant now;

    Pace(Duration ago) {
        now = Instant.now().minus(ago);
    }

    /** The current time. No two calls give the same, as no two rows have. */
    Instant now() {
        now = now.plusMillis(1);
        return now;
    }

    /** Lets about so many seconds pass, and returns exactly how many milliseconds did. An interrupt cancels it. */
    int pass(int seconds) {
        int millis = (int) (seconds * 1000 * jitter.nextDouble(0.7, 1.3));
        now = now.plusMillis(millis);
        try {
            TimeUnit.MILLISECONDS.sleep(Duration.between(Instant.now(), now).toMillis());
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        return millis;
    }
}
