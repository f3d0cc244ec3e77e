package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Query parameters that several pages read alike. */
public final class Parameters {

    private static final DateTimeFormatter DATE_OR_TIME = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .appendOffsetId()
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Parameters() {}

    /** A number that is never refused: one out of range is moved into it, and anything else is the fallback. */
    public static int clamped(ViewRequest request, String name, int fallback, int min, int max) {
        return request.parameter(name)
                .map(String::strip)
                .filter(text -> text.matches("[-+]?[0-9]+"))
                .map(text -> (int) Math.max(min, Math.min(max, Double.parseDouble(text))))
                .orElse(fallback);
    }

    /** A decimal number. */
    public static @Nullable Double number(ViewRequest request, String name) {
        String text = request.parameter(name).map(String::strip).orElse(null);
        if (text != null
                && !text.matches("[-+]?([0-9]{1,20}[.]?[0-9]{0,30}|[.][0-9]{1,30})([eE]-[0-9]{1,2}|[eE][+]?[0-9])?")) {
            throw ViewException.badRequest(name + " must be a number, such as 0.7.");
        }
        return text == null ? null : Double.valueOf(text);
    }

    /** One of an enum's names, in any case. */
    public static <E extends Enum<E>> Optional<E> choice(ViewRequest request, String name, Class<E> choices) {
        return request.parameter(name)
                .map(text -> EnumSet.allOf(choices).stream()
                        .filter(choice -> choice.name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> ViewException.badRequest(name + " must be one of "
                                + EnumSet.allOf(choices).toString().toLowerCase(Locale.ROOT) + ".")));
    }

    /** A date or a time in ISO 8601, in UTC unless it names an offset. */
    public static @Nullable Instant time(ViewRequest request, String name) {
        return time(request, name, "");
    }

    /** The same, where the message for a bad one should name what else would do. */
    public static @Nullable Instant time(ViewRequest request, String name, String alternative) {
        String text = request.parameter(name).orElse(null);
        if (text == null) {
            return null;
        }
        try {
            // A plus sign that was not escaped arrives as a space.
            TemporalAccessor time = DATE_OR_TIME.parseBest(
                    text.strip().replaceFirst("^(.{10}) ", "$1T").replace(' ', '+'),
                    OffsetDateTime::from,
                    LocalDateTime::from,
                    LocalDate::from);
            if (Math.abs(time.get(ChronoField.YEAR)) > 9999) {
                throw new DateTimeException("The year is out of range");
            }
            if (time instanceof LocalDate date) {
                return date.atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
        } catch (DateTimeException e) {
            throw ViewException.badRequest(
                    name + " must be " + alternative + "a time like 2026-05-01T14:30:00Z, or a date.");
        }
    }
}
