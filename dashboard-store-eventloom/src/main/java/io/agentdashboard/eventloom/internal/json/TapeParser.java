package io.agentdashboard.eventloom.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;

/** Fills a {@link Tape}. It takes strict JSON in strict UTF-8, and Python's words for numbers that are not finite. */
final class TapeParser {

    static final int MAX_DEPTH = 500;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;

    private final Tape tape;
    private byte[] bytes = {};
    private int from;
    private int to;
    private boolean beyondAscii;

    TapeParser(Tape tape) {
        this.tape = tape;
    }

    /** Returns where the line ends. */
    int parse(byte[] text, int start, int end) throws BadJsonException {
        bytes = text;
        from = start;
        to = end;
        beyondAscii = false;
        int rest = skipBlanks(value(skipBlanks(start), 0));
        if (!isLineEnd(rest)) {
            throw new BadJsonException(
                    "is not JSON: more follows its value, from byte " + (rest - from + 1),
                    BadJsonException.Flaw.SPOILED);
        }
        if (beyondAscii) {
            try {
                UTF_8.newDecoder().decode(ByteBuffer.wrap(text, start, rest - start));
            } catch (CharacterCodingException e) {
                throw new BadJsonException(
                        "is not UTF-8; the file may have been saved in another encoding",
                        BadJsonException.Flaw.SPOILED);
            }
        }
        return rest;
    }

    /** Each of these methods takes the position of its token, and returns the position after it. */
    private int value(int at, int depth) throws BadJsonException {
        return switch (peek(at)) {
            case '"' -> string(at);
            case '{' -> container(at, depth, Kind.OBJECT, '}');
            case '[' -> container(at, depth, Kind.ARRAY, ']');
            case 't' -> word(at, "true", Kind.TRUE);
            case 'f' -> word(at, "false", Kind.FALSE);
            case 'n' -> word(at, "null", Kind.NULL);
            case 'N' -> word(at, "NaN", Kind.NOT_FINITE);
            case 'I' -> word(at, "Infinity", Kind.NOT_FINITE);
            default -> number(at);
        };
    }

    private int container(int start, int depth, int kind, char closer) throws BadJsonException {
        if (depth == MAX_DEPTH) {
            throw new BadJsonException(
                    "nests deeper than the limit of " + MAX_DEPTH + " levels", BadJsonException.Flaw.TOO_DEEP);
        }
        int token = tape.add(kind, start, start);
        int at = skipBlanks(start + 1);
        boolean more = peek(at) != closer;
        while (more) {
            if (kind == Kind.OBJECT) {
                expect(at, '"');
                at = skipBlanks(expect(skipBlanks(string(at)), ':'));
            }
            at = skipBlanks(value(at, depth + 1));
            more = peek(at) == ',';
            at = more ? skipBlanks(at + 1) : at;
        }
        at = expect(at, closer);
        tape.close(token, at);
        return at;
    }

    private int string(int start) throws BadJsonException {
        int kind = Kind.PLAIN_STRING;
        int at = skipPlain(start + 1);
        for (int c = peek(at); c != '"'; c = peek(at)) {
            if (c == '\\') {
                kind = Math.max(kind, escape(at + 1));
                at += 2;
            } else if (c >= 0x7F) {
                kind = Kind.OTHER_STRING;
                beyondAscii = true;
                at++;
            } else {
                throw unexpected(at);
            }
            at = skipPlain(at);
        }
        tape.add(kind, start, at + 1);
        return at + 1;
    }

    /** Finds a quote, a backslash or anything but printable ASCII, eight bytes at a time. */
    private int skipPlain(int start) {
        int at = start;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long eight = (long) EIGHT_BYTES.get(bytes, at);
            // A byte's top bit comes on if it is one of those. A carry can only affect the bytes after the first.
            long found = (((eight ^ ('"' * EACH_BYTE)) - EACH_BYTE)
                            | ((eight ^ ('\\' * EACH_BYTE)) - EACH_BYTE)
                            | (eight - ' ' * EACH_BYTE)
                            | (eight + EACH_BYTE)
                            | eight)
                    & (EACH_BYTE << 7);
            if (found != 0) {
                return at + (Long.numberOfTrailingZeros(found) >>> 3);
            }
        }
        while (at < to && bytes[at] >= ' ' && bytes[at] != '"' && bytes[at] != '\\' && bytes[at] != 0x7F) {
            at++;
        }
        return at;
    }

    /** The kind of string that an escape makes. */
    private int escape(int at) throws BadJsonException {
        int c = peek(at);
        if (c == 'u') {
            for (int digit = at + 1; digit <= at + 4; digit++) {
                if (!HexFormat.isHexDigit(peek(digit))) {
                    throw unexpected(digit);
                }
            }
        } else if (c != '/') {
            if (Escapes.SHORT.indexOf(c) < 0) {
                throw unexpected(at);
            }
            return Kind.ESCAPED_STRING;
        }
        return Kind.OTHER_STRING;
    }

    private int number(int start) throws BadJsonException {
        int at = peek(start) == '-' ? start + 1 : start;
        if (peek(at) == 'I') {
            return word(start, "-Infinity", Kind.NOT_FINITE);
        }
        int whole = peek(at) == '0' ? at + 1 : digits(at);
        at = peek(whole) == '.' ? digits(whole + 1) : whole;
        if (peek(at) == 'e' || peek(at) == 'E') {
            at = digits(peek(at + 1) == '+' || peek(at + 1) == '-' ? at + 2 : at + 1);
        }
        tape.add(at == whole ? Kind.INTEGER : Kind.DECIMAL, start, at);
        return at;
    }

    private int digits(int start) throws BadJsonException {
        int at = start;
        while (peek(at) >= '0' && peek(at) <= '9') {
            at++;
        }
        if (at == start) {
            throw unexpected(at);
        }
        return at;
    }

    private int word(int start, String word, int kind) throws BadJsonException {
        for (int i = 0; i < word.length(); i++) {
            expect(start + i, word.charAt(i));
        }
        tape.add(kind, start, start + word.length());
        return start + word.length();
    }

    private int expect(int at, char wanted) throws BadJsonException {
        if (peek(at) != wanted) {
            throw unexpected(at);
        }
        return at + 1;
    }

    private int skipBlanks(int start) {
        int at = start;
        while (at < to && bytes[at] <= ' ' && (bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '\r')) {
            at++;
        }
        return at;
    }

    private boolean isLineEnd(int at) {
        return at >= to || bytes[at] == '\n';
    }

    private int peek(int at) {
        return at < to ? bytes[at] & 0xFF : -1;
    }

    private BadJsonException unexpected(int at) {
        return isLineEnd(at)
                ? new BadJsonException("is not JSON: it ends too early", BadJsonException.Flaw.ENDS_EARLY)
                : new BadJsonException("is not JSON from its byte " + (at - from + 1), BadJsonException.Flaw.GARBLED);
    }
}
