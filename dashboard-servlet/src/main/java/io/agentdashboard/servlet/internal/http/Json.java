package io.agentdashboard.servlet.internal.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.Link;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.Function;

/** Writes view models as JSON: snake_case, ISO 8601 times, lower-case enums, and null for a number that is none. */
public final class Json {

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .registerModule(new SimpleModule()
                    .addSerializer(TemporalAccessor.class, as(Object::toString))
                    .addSerializer(
                            Link.class,
                            as(link -> "/" + UrlCodec.encodePath(((Link) link).segments())
                                    + UrlCodec.encodeQuery(((Link) link).parameters())))
                    .addSerializer(Duration.class, as(Object::toString))
                    .addSerializer(
                            Enum.class, as(value -> ((Enum<?>) value).name().toLowerCase(Locale.ROOT)))
                    .addSerializer(Double.class, new FiniteOrNull())
                    .addSerializer(double.class, new FiniteOrNull()));

    private Json() {}

    public static String pretty(Object value) {
        return MAPPER.valueToTree(value).toPrettyString();
    }

    static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new Refusal(500, "internal_error", Failures.explain("Writing this page as JSON", e));
        }
    }

    private static JsonSerializer<Object> as(Function<Object, String> text) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeString(text.apply(value));
            }
        };
    }

    private static final class FiniteOrNull extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (Double.isFinite(value)) {
                out.writeNumber(value);
            } else {
                out.writeNull();
            }
        }
    }
}
