package io.agentdashboard.signet.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.api.service.Cell;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Redaction;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Picks one field of an answer for a panel. No body is ever passed on whole. A field may be a path with slashes. */
final class Cells {

    private static final int MAX_PROSE = 4000;
    private static final Map<Cell.Tone, String> TONES = new EnumMap<>(Map.of(
            Cell.Tone.GOOD, "healthy|completed|done|idle|controlled-write",
            Cell.Tone.BUSY, "running|syncing|pending|leased|queued|extracting|chunking|embedding|indexing",
            Cell.Tone.WARN, "degraded|shadow|frozen|paused",
            Cell.Tone.BAD, "unhealthy|failed|dead|error"));

    private Cells() {}

    static Cell text(JsonNode row, String field) {
        return Cell.text(string(row, field));
    }

    /** A path or a URL, which may have a password in it. */
    static Cell code(JsonNode row, String field) {
        String text = string(row, field);
        return Cell.code(text == null ? null : Redaction.of(text));
    }

    static Cell prose(JsonNode row, String field) {
        String text = string(row, field);
        return Cell.prose(text == null ? null : Clip.keepingStart(text, MAX_PROSE));
    }

    /** Blank if there is none, which is no gap in the record. */
    static Cell error(JsonNode row, String field) {
        return Cell.prose(Clip.keepingStart(Redaction.of(requireNonNullElse(string(row, field), "")), MAX_PROSE));
    }

    static Cell number(JsonNode row, String field) {
        return Cell.number(Values.number(at(row, field)));
    }

    static Cell share(JsonNode row, String field) {
        return Cell.share(Values.number(at(row, field)));
    }

    static Cell millis(JsonNode row, String field) {
        Long millis = Values.count(at(row, field));
        return Cell.duration(millis == null ? null : Duration.ofMillis(millis));
    }

    static Cell seconds(JsonNode row, String field) {
        Long seconds = Values.count(at(row, field));
        return Cell.duration(seconds == null ? null : Duration.ofSeconds(Math.min(seconds, Integer.MAX_VALUE)));
    }

    static Cell time(JsonNode row, String field) {
        return Cell.time(Values.time(at(row, field)));
    }

    static Cell status(JsonNode row, String field) {
        return status(string(row, field));
    }

    static Cell status(@Nullable String word) {
        return Cell.status(
                word,
                TONES.entrySet().stream()
                        .filter(tone -> word != null && word.matches(tone.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(Cell.Tone.NEUTRAL));
    }

    /** It comes as a boolean, or as 0 or 1. */
    static Cell flag(JsonNode row, String field, String yes, String no) {
        JsonNode flag = at(row, field);
        return Cell.text(flag.isBoolean() || flag.isNumber() ? (flag.asBoolean() ? yes : no) : null);
    }

    static Cell flag(JsonNode row, String field) {
        return flag(row, field, "Yes", "No");
    }

    static void eachField(JsonNode object, BiConsumer<String, JsonNode> use) {
        object.fieldNames().forEachRemaining(name -> use.accept(name, object.get(name)));
    }

    /** {@code structuralClassify} and {@code predictor_score} as words. */
    static Cell name(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
        return Cell.text(words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    private static @Nullable String string(JsonNode row, String field) {
        return Values.text(at(row, field));
    }

    private static JsonNode at(JsonNode row, String field) {
        return row.at("/" + field);
    }
}
