package io.agentdashboard.qdrant.internal;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A point's id is an unsigned 64-bit number or a UUID, and Qdrant refuses a whole request over one that is neither. */
final class PointIds {

    private static final Pattern NUMBER = Pattern.compile("0|[1-9][0-9]{0,19}");
    private static final Pattern UUID_DIGITS = Pattern.compile(
            "(\\p{XDigit}{8})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{4})-?(\\p{XDigit}{12})");

    private PointIds() {}

    /** What to put in a request, if the text is an id. */
    static Optional<Object> parse(String text) {
        if (NUMBER.matcher(text).matches()) {
            return Optional.of(new BigInteger(text))
                    .filter(number -> number.bitLength() <= Long.SIZE)
                    .map(Object.class::cast);
        }
        Matcher uuid = UUID_DIGITS.matcher(text);
        return uuid.matches()
                ? Optional.of(uuid.replaceFirst("$1-$2-$3-$4-$5").toLowerCase(Locale.ROOT))
                : Optional.empty();
    }

    /** An id as Qdrant would write it; any other text as it is. */
    static String canonical(String text) {
        return parse(text).map(Object::toString).orElse(text);
    }
}
