package io.agentdashboard.api.call;

/**
 * A prompt or a response, or the start of one. A character is a Unicode code point.
 *
 * @param text as much as was asked for
 * @param length the characters in the whole
 */
public record CallText(String text, long length) {

    /** The two texts of a call. */
    public enum Part {
        PROMPT,
        RESPONSE
    }

    /** The start of a text that is in memory. */
    public static CallText of(String whole, int maxCharacters) {
        int length = whole.codePointCount(0, whole.length());
        return new CallText(whole.substring(0, whole.offsetByCodePoints(0, Math.min(length, maxCharacters))), length);
    }
}
