package io.agentdashboard.servlet.internal.live;

import java.time.Duration;

/**
 * The bounds on event streams.
 *
 * @param maxStreams how many may be open at once
 * @param heartbeat the pause between heartbeats, which also bounds how late a page notices the passing of time
 * @param maxStall how long a client may leave its data unread before it is dropped
 * @param maxAge when a stream is ended, so that its client connects again and its access is checked again
 */
public record StreamLimits(int maxStreams, Duration heartbeat, Duration maxStall, Duration maxAge) {

    public static StreamLimits of(int maxStreams) {
        return new StreamLimits(maxStreams, Duration.ofSeconds(10), Duration.ofSeconds(30), Duration.ofMinutes(5));
    }
}
