package io.agentdashboard.servlet.internal.live;

import java.time.Duration;

/**
 * The bounds on event streams.
 *
 * @param maxStreams how many may be open at once
 * @param heartbeat the pause between heartbeats, which also bounds how late a page notices the passing of time
 * @param maxStall how long a client may leave its data unread before it is dropped
 */
public record StreamLimits(int maxStreams, Duration heartbeat, Duration maxStall) {

    public static final StreamLimits DEFAULT = new StreamLimits(1000, Duration.ofSeconds(10), Duration.ofSeconds(30));
}
