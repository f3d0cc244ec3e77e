package io.agentdashboard.core.internal.common;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Masks email addresses, as {@code abc***@example.com}. */
public final class Addresses {

    private static final int SHOWN = 3;
    private static final String PART = "[\\p{L}\\p{M}\\p{N}._+'=!#$&*^~-]";

    /** What stands before an at sign, even one that is escaped as in a link. */
    private static final Pattern LOCAL_PART = Pattern.compile(
            "(?:\"[^\"@\\n]{1,64}\"|(?<!%|" + PART + ")(?:" + PART + "++|%(?!40))++)(?=(?:@|%40)[\\p{L}\\p{N}\\[])");

    private Addresses() {}

    /** Masks every address in a text. */
    public static String maskedIn(String text) {
        return LOCAL_PART.matcher(text).replaceAll(local -> Matcher.quoteReplacement(stub(local.group())));
    }

    public static @Nullable String maskedOrNull(@Nullable String text) {
        return text == null ? null : maskedIn(text);
    }

    /** Masks what is stored as an address, whatever its form. */
    public static String masked(String address) {
        int at = address.lastIndexOf('@');
        return at < 0 ? stub(address) : stub(address.substring(0, at)) + address.substring(at);
    }

    /** Three characters would be all of a short name. */
    private static String stub(String local) {
        int length = local.codePointCount(0, local.length());
        return local.substring(0, local.offsetByCodePoints(0, length > SHOWN ? SHOWN : length / 2)) + "***";
    }
}
