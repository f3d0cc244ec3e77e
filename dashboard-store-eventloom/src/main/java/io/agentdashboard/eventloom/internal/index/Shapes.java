package io.agentdashboard.eventloom.internal.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Names the ways in which a log is saved again that would make every line of it look bad. */
final class Shapes {

    /** Never valid JSON, inside a string or outside. */
    private static final Pattern CR_BETWEEN_OBJECTS = Pattern.compile("}\r+\\{");

    private Shapes() {}

    /** Looks at the first bytes of a file. */
    static void requireUtf8Lines(byte[] start) throws NotALogException {
        String text = new String(start, ISO_8859_1);
        if (startsWith(text, "\u00FF\u00FE\0\0", "\0\0\u00FE\u00FF", "{\0\0\0", "\0\0\0{")) {
            throw otherEncoding("UTF-32");
        }
        if (startsWith(text, "\u00FF\u00FE", "\u00FE\u00FF", "{\0", "\0{", "\r\0", "\0\r", "\n\0", "\0\n")) {
            throw otherEncoding("UTF-16");
        }
        if (text.startsWith("\u001F\u008B")) {
            throw new NotALogException("It is compressed with gzip. Unpack it.", true);
        }
        if (text.stripTrailing().indexOf('\n') < 0
                && CR_BETWEEN_OBJECTS.matcher(text).find()) {
            throw new NotALogException(
                    "Its lines end in a carriage return alone. Save it with LF or CRLF line endings.", true);
        }
    }

    private static boolean startsWith(String text, String... starts) {
        return Arrays.stream(starts).anyMatch(text::startsWith);
    }

    private static NotALogException otherEncoding(String name) {
        return new NotALogException(
                "It is saved as " + name + ", but a log is UTF-8. Convert it, for example with iconv.", true);
    }
}
