package io.agentdashboard.eventloom.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed JSON text, as positions in its bytes. A general parser would copy every string out and back in, which is
 * most of the cost of verifying a log. A token is an index; an object's children are its keys and values in turn.
 * Reusable, and not thread-safe.
 */
public final class Tape {

    /** The token of a member that is not there. */
    public static final int ABSENT = -1;

    public static final int ROOT = 0;

    /** A token's kind, start, end, and the token after its children. */
    private static final int WIDTH = 4;
    /** Beyond this, a number takes too long to convert, and is kept as text. */
    private static final int MAX_DIGITS = 1000;

    private final TapeParser parser = new TapeParser(this);
    private final Names names = new Names();
    private byte[] bytes = {};
    private int[] tokens = new int[64 * WIDTH];
    private int size;

    /**
     * Parses up to the first line feed, or else to {@code to}, and returns that position. The bytes must stay as they
     * are while the tape is in use.
     */
    public int parse(byte[] text, int from, int to) throws BadJsonException {
        bytes = text;
        size = 0;
        return parser.parse(text, from, to);
    }

    public boolean isObject(int token) {
        return token != ABSENT && kind(token) == Kind.OBJECT;
    }

    public boolean isString(int token) {
        return token != ABSENT && kind(token) >= Kind.PLAIN_STRING && kind(token) <= Kind.OTHER_STRING;
    }

    public boolean isNullOrAbsent(int token) {
        return token == ABSENT || kind(token) == Kind.NULL;
    }

    /** Puts the token of each named member of an object into {@code found}. If a key repeats, the last one wins. */
    public void members(int object, byte[][] names, int[] found) {
        Arrays.fill(found, ABSENT);
        // Keys mostly come in the order of the names, so each search starts where the last one ended.
        int name = 0;
        for (int key = first(object); key < next(object); key = next(next(key))) {
            boolean known = false;
            for (int tries = 0; !known && tries < names.length; tries++) {
                known = is(key, names[name]);
                found[name] = known ? next(key) : found[name];
                name = name + 1 == names.length ? 0 : name + 1;
            }
        }
    }

    /** What follows a prefix in a string; null if the token is no string that starts so. */
    public @Nullable String after(byte[] prefix, int token) {
        if (token != ABSENT && kind(token) == Kind.PLAIN_STRING) {
            int from = start(token) + 1 + prefix.length;
            boolean starts =
                    from < end(token) && Arrays.equals(bytes, start(token) + 1, from, prefix, 0, prefix.length);
            return starts ? new String(bytes, from, end(token) - 1 - from, ISO_8859_1) : null;
        }
        return isString(token) && string(token).startsWith(new String(prefix, US_ASCII))
                ? string(token).substring(prefix.length)
                : null;
    }

    public String string(int token) {
        int from = start(token) + 1;
        int length = end(token) - 1 - from;
        return kind(token) == Kind.PLAIN_STRING
                ? new String(bytes, from, length, ISO_8859_1)
                : Escapes.remove(new String(bytes, from, length, UTF_8));
    }

    /** The same as {@link #string}, but cheaper for one that many lines have. */
    public String name(int token) {
        return kind(token) == Kind.PLAIN_STRING ? names.of(bytes, start(token) + 1, end(token) - 1) : string(token);
    }

    /** The strings in an array; none if the token is something else. */
    public List<String> strings(int token) {
        if (token == ABSENT || kind(token) != Kind.ARRAY || first(token) == next(token)) {
            return List.of();
        }
        List<String> strings = new ArrayList<>();
        for (int item = first(token); item < next(token); item = next(item)) {
            if (isString(item)) {
                strings.add(string(item));
            }
        }
        return strings;
    }

    /** A map, list, string, Long, BigInteger, Double, Boolean or null. */
    public @Nullable Object value(int token) {
        return switch (kind(token)) {
            case Kind.OBJECT -> object(token);
            case Kind.ARRAY -> array(token);
            case Kind.INTEGER -> integer(literal(token));
            case Kind.DECIMAL, Kind.NOT_FINITE -> Double.valueOf(literal(token));
            case Kind.TRUE -> true;
            case Kind.FALSE -> false;
            case Kind.NULL -> null;
            default -> string(token);
        };
    }

    public Map<String, @Nullable Object> object(int token) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (int key = first(token); key < next(token); key = next(next(key))) {
            members.put(string(key), value(next(key)));
        }
        return members;
    }

    byte[] bytes() {
        return bytes;
    }

    int kind(int token) {
        return tokens[token];
    }

    int start(int token) {
        return tokens[token + 1];
    }

    int end(int token) {
        return tokens[token + 2];
    }

    int next(int token) {
        return tokens[token + 3];
    }

    static int first(int container) {
        return container + WIDTH;
    }

    String literal(int token) {
        return new String(bytes, start(token), end(token) - start(token), ISO_8859_1);
    }

    int add(int kind, int start, int end) {
        if (size == tokens.length) {
            tokens = Arrays.copyOf(tokens, size + size / WIDTH / 2 * WIDTH);
        }
        int token = size;
        size += WIDTH;
        tokens[token] = kind;
        tokens[token + 1] = start;
        close(token, end);
        return token;
    }

    void close(int token, int end) {
        tokens[token + 2] = end;
        tokens[token + 3] = size;
    }

    private boolean is(int key, byte[] name) {
        if (kind(key) != Kind.PLAIN_STRING) {
            return string(key).equals(new String(name, US_ASCII));
        }
        int from = start(key) + 1;
        int to = end(key) - 1;
        return to - from == name.length
                && bytes[from] == name[0]
                && Arrays.equals(bytes, from, to, name, 0, name.length);
    }

    private List<@Nullable Object> array(int token) {
        List<@Nullable Object> items = new ArrayList<>();
        for (int item = first(token); item < next(token); item = next(item)) {
            items.add(value(item));
        }
        return items;
    }

    private static Object integer(String digits) {
        if (digits.length() <= 18) {
            return Long.valueOf(digits);
        }
        return digits.length() <= MAX_DIGITS ? new BigInteger(digits) : digits;
    }
}
