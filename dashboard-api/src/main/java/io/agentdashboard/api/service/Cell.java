package io.agentdashboard.api.service;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A value in a {@link Panel}. Make one with a factory; each takes null for "not recorded".
 *
 * @param kind how it is shown
 * @param value a text, a number or an instant, as its kind asks
 * @param tone the colour of a status
 * @param item what it leads to within its section
 */
public record Cell(
        Kind kind,
        @Nullable Object value,
        Tone tone,
        @Nullable String item) {

    /** How a value is shown. */
    public enum Kind {
        TEXT,
        CODE,
        PROSE,
        OUTPUT,
        NUMBER,
        SHARE,
        MILLIS,
        TIME,
        STATUS
    }

    /** What a status means. */
    public enum Tone {
        GOOD,
        BUSY,
        WARN,
        BAD,
        NEUTRAL
    }

    /** A few words. */
    public static Cell text(@Nullable String text) {
        return of(Kind.TEXT, text);
    }

    /** An id, a path or the like. */
    public static Cell code(@Nullable String text) {
        return of(Kind.CODE, text);
    }

    /** Sentences, which wrap and keep their line breaks. */
    public static Cell prose(@Nullable String text) {
        return of(Kind.PROSE, text);
    }

    /** What a program printed. */
    public static Cell output(@Nullable String text) {
        return of(Kind.OUTPUT, text);
    }

    public static Cell number(@Nullable Number number) {
        return of(Kind.NUMBER, number);
    }

    /** From 0 to 1, shown as a percentage. */
    public static Cell share(@Nullable Double share) {
        return of(Kind.SHARE, share);
    }

    public static Cell duration(@Nullable Duration duration) {
        return of(Kind.MILLIS, duration == null ? null : duration.toMillis());
    }

    public static Cell time(@Nullable Instant time) {
        return of(Kind.TIME, time);
    }

    public static Cell status(@Nullable String word, Tone tone) {
        return new Cell(Kind.STATUS, word, tone, null);
    }

    /** The same as a link, which asks the source for the panels of this item. */
    public Cell leadingTo(String item) {
        return new Cell(kind, value, tone, item);
    }

    private static Cell of(Kind kind, @Nullable Object value) {
        return new Cell(kind, value, Tone.NEUTRAL, null);
    }
}
