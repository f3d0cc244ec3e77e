package io.agentdashboard.servlet.internal.render;

import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.servlet.internal.http.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** {@code fmt} in templates: numbers, durations and names as people read them. */
public final class Formats {

    private static final DateTimeFormatter UTC = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final MathContext SIGNIFICANT = new MathContext(4);

    Formats() {}

    /** Grouped in thousands, with decimals up to four significant digits. */
    public String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : (value < 0 ? "−∞" : "∞");
        }
        if (Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6)) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        return Math.abs(value) >= 1000
                ? String.format(Locale.ROOT, "%,.0f", value)
                : BigDecimal.valueOf(value)
                        .round(SIGNIFICANT)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** In cents, or finer where that would read as nothing. */
    public String dollars(double value) {
        return String.format(Locale.ROOT, value > 0 && value < 0.1 ? "$%.4f" : "$%,.2f", value);
    }

    /** The two largest units. times.js writes the same. */
    public String duration(long seconds) {
        if (seconds < 60) {
            return seconds + " s";
        }
        if (seconds < 3600) {
            return seconds / 60 + " min " + seconds % 60 + " s";
        }
        return seconds < 86_400
                ? seconds / 3600 + " h " + seconds % 3600 / 60 + " min"
                : seconds / 86_400 + " d " + seconds % 86_400 / 3600 + " h";
    }

    /** A short time to a tenth of a second, and a longer one as a {@link #duration}. */
    public String millis(long millis) {
        if (millis < 1000) {
            return millis + " ms";
        }
        return millis < 59_950
                ? String.format(Locale.ROOT, "%.1f s", millis / 1000.0)
                : duration(Math.round(millis / 1000.0));
    }

    /** What a browser without JavaScript shows for a time. */
    public String utc(Instant instant) {
        return UTC.format(instant);
    }

    /** {@code IN_PROGRESS} as "In progress". */
    public String label(Object name) {
        String text = (name instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : name.toString())
                .replace('_', ' ');
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** At most so many characters, and an ellipsis if there were more. */
    public String clip(String text, int limit) {
        return text.codePointCount(0, text.length()) <= limit
                ? text
                : text.substring(0, text.offsetByCodePoints(0, limit)).stripTrailing() + "…";
    }

    /** The same, keeping the end, which says most of a path. It starts at a whole name if it can. */
    public String clipStart(String text, int limit) {
        return Clip.keepingEnd(text, limit).replaceFirst("^…[^/]*(?=/.)", "…");
    }

    /** A value as indented JSON, for a reader to copy. */
    public String json(Object value) {
        return Json.pretty(value);
    }

    /** "1 node", "2 nodes", "2 memories". */
    public String count(long count, String noun) {
        return number((double) count) + " " + (count == 1 ? noun : noun.replaceFirst("(?<![aeiou])y$", "ie") + "s");
    }

    /** A short name for a value, by which a live update recognises a row that has moved. */
    public String key(Object value) {
        return Integer.toHexString(value.toString().hashCode());
    }
}
