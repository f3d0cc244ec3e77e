package io.agentdashboard.eventloom.internal.line;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.agentdashboard.eventloom.internal.json.Tape;
import java.util.Arrays;

/** Where each {@link Member} lies on a tape. */
final class Members {

    private static final byte[][] KEYS =
            keys(Arrays.stream(Member.values()).map(Member::key).toArray(String[]::new));
    private static final byte[][] INTEGRITY_KEYS = keys("hash", "previousHash");

    private final Tape tape;
    private final int[] tokens = new int[KEYS.length];
    private final int[] integrity = new int[INTEGRITY_KEYS.length];

    Members(Tape tape) {
        this.tape = tape;
    }

    static byte[][] keys(String... names) {
        return Arrays.stream(names).map(name -> name.getBytes(US_ASCII)).toArray(byte[][]::new);
    }

    /** Looks at the object that the tape now holds. */
    void find() {
        tape.members(Tape.ROOT, KEYS, tokens);
        if (tape.isObject(get(Member.INTEGRITY))) {
            tape.members(get(Member.INTEGRITY), INTEGRITY_KEYS, integrity);
        } else {
            Arrays.fill(integrity, Tape.ABSENT);
        }
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would box every token.
    int get(Member member) {
        return tokens[member.ordinal()];
    }

    boolean has(Member member) {
        return get(member) != Tape.ABSENT;
    }

    boolean isLegacy() {
        return !has(Member.ACTOR_ID);
    }

    int sealedHash() {
        return integrity[0];
    }

    int previousHash() {
        return isLegacy() ? get(Member.PREV_HASH) : integrity[1];
    }
}
