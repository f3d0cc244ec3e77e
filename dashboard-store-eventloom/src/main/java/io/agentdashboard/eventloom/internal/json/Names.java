package io.agentdashboard.eventloom.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ASCII texts that were met lately, so that one which recurs on every line is made and hashed once. */
final class Names {

    private static final int SLOTS = 64;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Name(byte[] bytes, String text) {}

    private final @Nullable Name[] slots = new Name[SLOTS];

    /** The bytes next to the text, which are its quotes, may be read too. */
    String of(byte[] bytes, int from, int to) {
        int slot = (31 * (to - from) + 7 * bytes[from] + bytes[to - 1]) & (SLOTS - 1);
        Name name = slots[slot];
        if (name == null || !Arrays.equals(name.bytes(), 0, name.bytes().length, bytes, from, to)) {
            name = new Name(Arrays.copyOfRange(bytes, from, to), new String(bytes, from, to - from, ISO_8859_1));
            slots[slot] = name;
        }
        return name.text();
    }
}
