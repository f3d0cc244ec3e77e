package io.agentdashboard.api.internal;

/** White space as the logs' writers see it, which is Java's with the no-break spaces and U+0085. */
public final class Blanks {

    private Blanks() {}

    /** Trimmed, with each run of white space as one space. */
    public static String squeeze(String text) {
        StringBuilder squeezed = new StringBuilder(text.length());
        String trimmed = trim(text);
        for (int i = 0; i < trimmed.length(); i++) {
            if (!isBlank(trimmed.charAt(i))) {
                squeezed.append(trimmed.charAt(i));
            } else if (!isBlank(trimmed.charAt(i - 1))) {
                squeezed.append(' ');
            }
        }
        return squeezed.toString();
    }

    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }
}
