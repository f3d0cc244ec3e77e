package io.agentdashboard.core.internal.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A file's bytes as lines.
 *
 * @param traits how it differs from plain UTF-8 with LF line endings
 */
record TextFile(List<String> lines, Set<String> traits) {

    static final TextFile NONE = new TextFile(List.of(), Set.of());

    private static final int SNIFFED_BYTES = 8000;

    /** Empty for a binary file. */
    static Optional<TextFile> decode(ByteBuffer bytes) {
        Set<String> traits = new LinkedHashSet<>();
        int mark = bytes.remaining() < 2
                ? 0
                : Short.toUnsignedInt(bytes.duplicate().getShort());
        String text;
        if (mark == 0xFEFF || mark == 0xFFFE) {
            traits.add("UTF-16");
            text = StandardCharsets.UTF_16.decode(bytes.duplicate()).toString();
        } else {
            try {
                text = UTF_8.newDecoder().decode(bytes.duplicate()).toString();
            } catch (CharacterCodingException e) {
                traits.add("Not UTF-8; read as Latin-1");
                text = StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString();
            }
        }
        if (text.substring(0, Math.min(SNIFFED_BYTES, text.length())).indexOf('\0') >= 0) {
            return Optional.empty();
        }
        if (text.startsWith("\uFEFF")) {
            traits.add("Byte-order mark");
            text = text.substring(1);
        }
        if (text.contains("\r")) {
            traits.add(text.contains("\r\n") ? "CRLF line endings" : "CR line endings");
        }
        if (!text.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r")) {
            traits.add("No newline at the end");
        }
        return Optional.of(new TextFile(text.lines().toList(), traits));
    }
}
