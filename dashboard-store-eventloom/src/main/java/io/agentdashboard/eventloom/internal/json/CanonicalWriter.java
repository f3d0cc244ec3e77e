package io.agentdashboard.eventloom.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes parts of a {@link Tape} in a {@link Form}, and hashes them. Reusable, and not thread-safe. */
public final class CanonicalWriter {

    /** Up to this many plain keys are sorted where they lie. */
    private static final int FEW_KEYS = 32;
    /** An integer with no more digits is a double that prints the same. */
    private static final int EXACT_DIGITS = 15;

    private static final char[] HEX = "0123456789abcdef".toCharArray();

    private final Tape tape;
    private final MessageDigest sha256;
    private Form form = Form.PYTHON;
    private byte[] out = new byte[4096];
    private int size;
    /** The keys of the objects that are being written, innermost last. */
    private int[] keys = new int[4 * FEW_KEYS];

    private int keyCount;

    public CanonicalWriter(Tape tape) {
        this.tape = tape;
        try {
            sha256 = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Hashes a few megabytes of nothing. Only the JVM's last compiler uses the processor's SHA instructions, and once
     * parsing has begun it takes a second to get round to that.
     */
    public static void warmUp() {
        CanonicalWriter writer = new CanonicalWriter(new Tape());
        writer.size = 500;
        for (int i = 0; i < 6000; i++) {
            writer.hashes("");
        }
    }

    public void start(Form wanted) {
        form = wanted;
        size = 0;
    }

    public void raw(byte[] text) {
        copy(text, 0, text.length);
    }

    /** Writes a token, or the fallback if it is absent. */
    public void value(int token, byte[] fallback) {
        if (token == Tape.ABSENT) {
            raw(fallback);
        } else {
            value(token);
        }
    }

    public void value(int token) {
        switch (tape.kind(token)) {
            case Kind.OBJECT -> object(token);
            case Kind.ARRAY -> array(token);
            case Kind.OTHER_STRING -> text(Escapes.quote(tape.string(token), form == Form.PYTHON));
            case Kind.INTEGER -> integer(token);
            case Kind.DECIMAL -> asDouble(token);
            default -> copy(token);
        }
    }

    /** Whether what has been written since the start has this hash, in lower-case hex. */
    public boolean hashes(String hex) {
        sha256.update(out, 0, size);
        byte[] digest = sha256.digest();
        if (hex.length() != 2 * digest.length) {
            return false;
        }
        int difference = 0;
        for (int i = 0; i < digest.length; i++) {
            difference |=
                    (hex.charAt(2 * i) ^ HEX[(digest[i] >> 4) & 0xF]) | (hex.charAt(2 * i + 1) ^ HEX[digest[i] & 0xF]);
        }
        return difference == 0;
    }

    @Override
    public String toString() {
        return new String(out, 0, size, UTF_8);
    }

    private void integer(int token) {
        int start = tape.start(token);
        if (tape.bytes()[start] == '-' && tape.bytes()[start + 1] == '0') {
            put('0');
        } else if (form == Form.PYTHON || tape.end(token) - start <= EXACT_DIGITS) {
            copy(token);
        } else {
            asDouble(token);
        }
    }

    private void asDouble(int token) {
        text(form.number(Double.parseDouble(tape.literal(token))));
    }

    private void array(int token) {
        put('[');
        for (int item = Tape.first(token); item < tape.next(token); item = tape.next(item)) {
            if (item != Tape.first(token)) {
                put(',');
            }
            value(item);
        }
        put(']');
    }

    private void object(int token) {
        int base = keyCount;
        if (form != Form.PYTHON || !pushPlainKeys(token)) {
            keyCount = base;
            pushAnyKeys(token);
        }
        put('{');
        for (int i = base, end = keyCount; i < end; i++) {
            if (i > base) {
                put(',');
            }
            value(keys[i]);
            put(':');
            value(tape.next(keys[i]));
        }
        put('}');
        keyCount = base;
    }

    /** An insertion sort on the bytes. It gives up on many keys, an unusual one or a repeated one. */
    private boolean pushPlainKeys(int object) {
        int base = keyCount;
        for (int key = Tape.first(object); key < tape.next(object); key = tape.next(tape.next(key))) {
            if (tape.kind(key) != Kind.PLAIN_STRING || keyCount - base == FEW_KEYS) {
                return false;
            }
            push(key);
            for (int i = keyCount - 1; i > base; i--) {
                int order = comparePlain(keys[i - 1], key);
                if (order == 0) {
                    return false;
                } else if (order < 0) {
                    break;
                }
                keys[i] = keys[i - 1];
                keys[i - 1] = key;
            }
        }
        return true;
    }

    private int comparePlain(int a, int b) {
        return Arrays.compare(
                tape.bytes(), tape.start(a) + 1, tape.end(a) - 1, tape.bytes(), tape.start(b) + 1, tape.end(b) - 1);
    }

    private void pushAnyKeys(int object) {
        Map<String, Integer> lastByName = new LinkedHashMap<>();
        for (int key = Tape.first(object); key < tape.next(object); key = tape.next(tape.next(key))) {
            lastByName.put(tape.string(key), key);
        }
        List<Map.Entry<String, Integer>> sorted = new ArrayList<>(lastByName.entrySet());
        sorted.sort(Map.Entry.comparingByKey(form.keyOrder()));
        sorted.forEach(entry -> push(entry.getValue()));
    }

    private void push(int key) {
        if (keyCount == keys.length) {
            keys = Arrays.copyOf(keys, 2 * keyCount);
        }
        keys[keyCount++] = key;
    }

    private void text(String text) {
        raw(text.getBytes(UTF_8));
    }

    private void copy(int token) {
        copy(tape.bytes(), tape.start(token), tape.end(token) - tape.start(token));
    }

    private void copy(byte[] source, int from, int length) {
        makeRoom(length);
        System.arraycopy(source, from, out, size, length);
        size += length;
    }

    private void put(char c) {
        makeRoom(1);
        out[size++] = (byte) c;
    }

    private void makeRoom(int length) {
        if (size + length > out.length) {
            out = Arrays.copyOf(out, size + length + size / 2);
        }
    }
}
