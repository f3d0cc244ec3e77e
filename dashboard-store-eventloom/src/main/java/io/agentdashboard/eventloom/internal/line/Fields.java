package io.agentdashboard.eventloom.internal.line;

import io.agentdashboard.api.internal.Blanks;
import io.agentdashboard.eventloom.internal.json.Form;
import io.agentdashboard.eventloom.internal.json.PythonText;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads a payload's members as Zaxy does: any value as trimmed text, with a blank one as missing. */
public final class Fields {

    private final Map<?, ?> members;

    /** Anything but an object has no members. */
    public Fields(@Nullable Object object) {
        this.members = object instanceof Map<?, ?> map ? map : Map.of();
    }

    public static boolean isScalar(@Nullable Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean;
    }

    public static @Nullable String asText(@Nullable Object value) {
        String text = value == null ? "" : Blanks.trim(PythonText.str(value));
        return text.isEmpty() ? null : text;
    }

    /** The values that are present, with lists flattened, between spaces. */
    public static @Nullable String join(@Nullable Object... values) {
        StringJoiner text = new StringJoiner(" ");
        for (Object value : values) {
            for (Object item : value instanceof List<?> items ? items : Collections.singletonList(value)) {
                Optional.ofNullable(asText(item)).ifPresent(text::add);
            }
        }
        return text.length() == 0 ? null : text.toString();
    }

    public @Nullable Object raw(String key) {
        return members.get(key);
    }

    /** In code-point order. */
    public List<String> keys() {
        return members.keySet().stream()
                .map(Object::toString)
                .sorted(Form.PYTHON.keyOrder())
                .toList();
    }

    /** The first of the keys that is present. */
    public @Nullable String first(String... keys) {
        for (String key : keys) {
            String text = asText(members.get(key));
            if (text != null) {
                return text;
            }
        }
        return null;
    }

    public String text(String key, Object fallback) {
        String text = first(key);
        return text != null ? text : fallback.toString();
    }
}
