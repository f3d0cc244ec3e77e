package io.agentdashboard.eventloom.internal.json;

import java.util.HexFormat;

/** JSON's backslash escapes. */
final class Escapes {

    /** The letters of the short escapes that both writers use, and the characters that they stand for. */
    static final String SHORT = "\"\\bfnrt";

    private static final String MEANT = "\"\\\b\f\n\r\t";

    private Escapes() {}

    /** The text between a valid string's quotes, as it is meant. */
    static String remove(String written) {
        StringBuilder text = new StringBuilder(written.length());
        int done = 0;
        for (int at = written.indexOf('\\'); at >= 0; at = written.indexOf('\\', done)) {
            text.append(written, done, at);
            char letter = written.charAt(at + 1);
            done = at + (letter == 'u' ? 6 : 2);
            text.append(
                    switch (letter) {
                        case 'u' -> (char) HexFormat.fromHexDigits(written, at + 2, done);
                        case '/' -> '/';
                        default -> MEANT.charAt(SHORT.indexOf(letter));
                    });
        }
        return done == 0
                ? written
                : text.append(written, done, written.length()).toString();
    }

    /** A string with its quotes. Unless all beyond ASCII is to be escaped, only a lone surrogate is. */
    static String quote(String text, boolean asciiOnly) {
        StringBuilder written = new StringBuilder(text.length() + 16).append('"');
        for (int at = 0; at < text.length(); ) {
            int c = asciiOnly ? text.charAt(at) : text.codePointAt(at);
            at += Character.charCount(c);
            int special = c < ' ' || c == '"' || c == '\\' ? MEANT.indexOf(c) : -1;
            if (special >= 0) {
                written.append('\\').append(SHORT.charAt(special));
            } else if (c < ' ' || (asciiOnly ? c >= 0x7F : c >= 0xD800 && c <= 0xDFFF)) {
                written.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                written.appendCodePoint(c);
            }
        }
        return written.append('"').toString();
    }
}
