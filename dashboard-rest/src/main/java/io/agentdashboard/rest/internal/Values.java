package io.agentdashboard.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of services whose every field is optional. Whatever is missing or of another kind is null. */
public final class Values {

    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT);

    /** As seconds this is the year 5138, and as milliseconds 1973. */
    private static final double MILLIS_FROM = 1e11;

    private static final Instant LAST = Instant.parse("9999-12-31T00:00:00Z");
    private static final Instant FIRST = Instant.parse("0001-01-01T00:00:00Z");

    private Values() {}

    /** A missing node if the bytes are not JSON. */
    public static JsonNode parse(byte[] json) {
        try {
            return MAPPER.readTree(json);
        } catch (IOException e) {
            return MissingNode.getInstance();
        }
    }

    public static JsonNode parse(String json) {
        return parse(json.getBytes(UTF_8));
    }

    public static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** A text that is not empty, or a number or a boolean as text. */
    public static @Nullable String text(JsonNode node) {
        return node.isValueNode() && !node.isNull() && !node.asText().isEmpty() ? node.asText() : null;
    }

    /** The texts of an array, each once; or the one text. */
    public static List<String> texts(JsonNode node) {
        return (node.isArray() ? items(node).stream() : Stream.of(node))
                .flatMap(item -> Stream.ofNullable(text(item)))
                .distinct()
                .toList();
    }

    /** The items of an array; none of anything else. */
    public static List<JsonNode> items(JsonNode node) {
        List<JsonNode> items = new ArrayList<>(node.size());
        if (node.isArray()) {
            node.forEach(items::add);
        }
        return items;
    }

    /** A number, even if it is written as text. */
    public static @Nullable Double number(JsonNode node) {
        double number = node.isNumber() || node.isTextual() ? node.asDouble(Double.NaN) : Double.NaN;
        return Double.isFinite(number) ? number : null;
    }

    /** A whole number that is not negative. */
    public static @Nullable Long count(JsonNode node) {
        Double number = number(node);
        return number == null || number < 0 ? null : number.longValue();
    }

    /** To the microsecond: ISO 8601, in UTC unless it has an offset, or seconds or milliseconds since 1970. */
    public static @Nullable Instant time(JsonNode node) {
        try {
            Instant time = null;
            if (node.isNumber()) {
                double number = node.asDouble();
                time = Instant.ofEpochMilli(Math.round(Math.abs(number) < MILLIS_FROM ? number * 1000 : number));
            } else if (node.isTextual()) {
                TemporalAccessor parsed = TIME.parse(node.asText().strip().replace(' ', 'T'));
                time = LocalDate.from(parsed)
                        .atTime(requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT))
                        .toInstant(requireNonNullElse(parsed.query(TemporalQueries.offset()), ZoneOffset.UTC));
            }
            return time == null || time.isBefore(FIRST) || time.isAfter(LAST)
                    ? null
                    : time.truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** An object as plain maps, lists and values. */
    public static Map<String, @Nullable Object> fields(JsonNode node) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(name -> fields.put(name, plain(node.get(name))));
        return fields;
    }

    /** A vector; empty unless every item is a number. */
    public static float[] vector(JsonNode node) {
        float[] vector = new float[node.isArray() ? node.size() : 0];
        for (int i = 0; i < vector.length; i++) {
            if (!node.get(i).isNumber()) {
                return new float[0];
            }
            vector[i] = node.get(i).floatValue();
        }
        return vector;
    }

    private static @Nullable Object plain(JsonNode node) {
        return switch (node.getNodeType()) {
            case OBJECT -> fields(node);
            case ARRAY -> items(node).stream().map(Values::plain).toList();
            case NUMBER -> node.numberValue();
            case BOOLEAN -> node.booleanValue();
            default -> node.textValue();
        };
    }
}
