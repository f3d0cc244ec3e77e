package io.agentdashboard.eventloom.internal.line;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;

/** Times as microseconds since the epoch, which is as fine as either writer gets. */
public final class Timestamps {

    public static final long UNREADABLE = Long.MIN_VALUE;

    private static final int SECONDS_END = "0000-00-00T00:00:00".length();
    private static final long MILLION = 1_000_000;
    private static final long FAR_SECONDS = 4_000_000_000_000L;
    private static final Instant FIRST = Instant.parse("0000-01-01T00:00:00Z");
    private static final Instant LAST = Instant.parse("9999-12-31T23:59:59Z");

    private Timestamps() {}

    /** A time with no zone is taken as UTC. */
    public static long parse(String text) {
        try {
            long usual = usual(text);
            if (usual != UNREADABLE) {
                return usual;
            }
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            Instant instant =
                    time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
            return instant.isBefore(FIRST) || instant.isAfter(LAST) ? UNREADABLE : micros(instant);
        } catch (DateTimeException e) {
            return UNREADABLE;
        }
    }

    /** A time over a hundred thousand years away counts as that. */
    public static long micros(Instant instant) {
        long seconds = Math.max(-FAR_SECONDS, Math.min(instant.getEpochSecond(), FAR_SECONDS));
        return seconds * MILLION + instant.get(ChronoField.MICRO_OF_SECOND);
    }

    public static Instant instant(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }

    /** The JDK's parser would take longer than the event's hash. */
    private static long usual(String text) {
        int end = text.length() - 1;
        boolean shaped = end >= SECONDS_END
                && end <= SECONDS_END + 7
                && text.charAt(end) == 'Z'
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && text.charAt(10) == 'T'
                && text.charAt(13) == ':'
                && text.charAt(16) == ':'
                && (end == SECONDS_END || text.charAt(SECONDS_END) == '.');
        if (!shaped) {
            return UNREADABLE;
        }
        int fraction = number(text, SECONDS_END + 1, end);
        for (int i = Math.max(end, SECONDS_END + 1); i < SECONDS_END + 7; i++) {
            fraction *= 10;
        }
        return LocalDateTime.of(
                                        number(text, 0, 4),
                                        number(text, 5, 7),
                                        number(text, 8, 10),
                                        number(text, 11, 13),
                                        number(text, 14, 16),
                                        number(text, 17, 19))
                                .toEpochSecond(ZoneOffset.UTC)
                        * MILLION
                + fraction;
    }

    private static int number(String text, int from, int to) {
        int number = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                throw new DateTimeException("Not a digit");
            }
            number = number * 10 + digit;
        }
        return number;
    }
}
