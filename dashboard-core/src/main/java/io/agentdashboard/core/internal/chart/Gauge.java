package io.agentdashboard.core.internal.chart;

/** How full something is. The percentage may pass 100. */
public record Gauge(long percent, Level level) {

    /** How close to the limit: under half, under four fifths, or more. */
    public enum Level {
        LOW,
        MEDIUM,
        HIGH
    }

    public static Gauge of(double used, double limit) {
        double fraction = limit > 0 ? used / limit : 1;
        Level level = fraction < 0.8 ? Level.MEDIUM : Level.HIGH;
        return new Gauge(Math.round(fraction * 100), fraction < 0.5 ? Level.LOW : level);
    }
}
