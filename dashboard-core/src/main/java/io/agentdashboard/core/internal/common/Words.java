package io.agentdashboard.core.internal.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers in sentences. */
public final class Words {

    private Words() {}

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : "infinite";
        }
        return Math.abs(value) >= 1000
                ? String.format(Locale.ROOT, "%,.0f", value)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    public static String dollars(double value) {
        return String.format(Locale.ROOT, value < 0.1 ? "$%.4f" : "$%,.2f", value);
    }

    public static String count(long count, String noun) {
        return number((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** In its largest unit, so that a sentence does not change every second. */
    public static String duration(long seconds) {
        if (seconds < 120) {
            return count(seconds, "second");
        }
        return seconds < 7200
                ? count(seconds / 60, "minute")
                : seconds < 172_800 ? count(seconds / 3600, "hour") : count(seconds / 86_400, "day");
    }

    /** "a, b, c and 4 more". */
    public static String list(List<String> names) {
        List<String> parts = new ArrayList<>(names.size() > 4 ? names.subList(0, 3) : names);
        if (names.size() > 4) {
            parts.add((names.size() - 3) + " more");
        }
        return parts.size() < 2
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.get(parts.size() - 1);
    }

    /** Drops what follows a colon, where a source quotes a tool or a person, unless that is one word. */
    public static String withoutQuotation(String text) {
        return text.replaceFirst("(?s): (?!\\w+\\.?$).*", "");
    }
}
