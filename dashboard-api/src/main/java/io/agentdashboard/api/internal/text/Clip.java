package io.agentdashboard.api.internal.text;

/** Shortens text to a number of chars, marks the cut, and splits no surrogate pair. */
public final class Clip {

    private Clip() {}

    public static String keepingStart(String text, int limit) {
        return text.length() <= limit ? text : text.substring(0, text.offsetByCodePoints(limit + 1, -1)) + "…";
    }

    public static String keepingEnd(String text, int limit) {
        return text.length() <= limit
                ? text
                : "…" + text.substring(text.offsetByCodePoints(text.length() - limit - 1, 1));
    }
}
