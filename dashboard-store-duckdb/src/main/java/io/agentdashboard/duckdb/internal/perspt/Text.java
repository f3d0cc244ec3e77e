package io.agentdashboard.duckdb.internal.perspt;

/** Stored text on its way to a reader. */
final class Text {

    /** The most characters kept of a task, goal or scope. */
    static final int LONG = 10_000;

    /** The most characters kept of a stage's output or a reviewer's note. */
    static final int SHORT = 1_000;

    private Text() {}

    static String cut(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
        return text.substring(0, end) + "… (cut at " + limit + " characters)";
    }

    /** {@code topology_mismatch} as "topology mismatch". */
    static String words(String identifier) {
        return identifier.replace('_', ' ');
    }
}
