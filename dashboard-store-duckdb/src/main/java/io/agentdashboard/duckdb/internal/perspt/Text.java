package io.agentdashboard.duckdb.internal.perspt;

import java.util.Locale;

/** Stored text on its way to a reader. */
public final class Text {

    /** The most characters kept of a task, goal or scope. */
    public static final int LONG = 10_000;

    /** The most characters kept of a stage's output or a reviewer's note. */
    public static final int SHORT = 1_000;

    private Text() {}

    public static String cut(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
        return text.substring(0, end) + "… (cut at " + limit + " characters)";
    }

    /** Keeps both ends, as a tool's output starts with what it ran and ends with what went wrong. */
    public static String ends(String text, int limit) {
        int length = text.codePointCount(0, text.length());
        return length <= limit
                ? text
                : text.substring(0, text.offsetByCodePoints(0, limit / 2)) + "\n… (" + (length - limit)
                        + " characters cut)\n" + text.substring(text.offsetByCodePoints(text.length(), -limit / 2));
    }

    /** {@code topology_mismatch} as "topology mismatch". */
    public static String words(String identifier) {
        return identifier.replace('_', ' ');
    }

    /** {@code topology_mismatch} as "Topology mismatch". */
    public static String label(String identifier) {
        String words = words(identifier);
        return words.isEmpty() ? "Unknown" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String number(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "");
    }
}
