package io.agentdashboard.eventloom.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A value of a {@link Tape} as Python prints it, since that is the text that Zaxy works with. */
public final class PythonText {

    private PythonText() {}

    /** As {@code str} does. */
    public static String str(@Nullable Object value) {
        return value instanceof String text ? text : repr(value);
    }

    /** As {@code json.dumps} does with sorted keys and raw characters. */
    public static String dumps(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        dump(value, text);
        return text.toString();
    }

    private static void dump(@Nullable Object value, StringBuilder text) {
        String separator = "";
        if (value instanceof Map<?, ?> members) {
            text.append('{');
            String[] keys = members.keySet().toArray(String[]::new);
            Arrays.sort(keys, Form.PYTHON.keyOrder());
            for (String key : keys) {
                dump(
                        members.get(key),
                        text.append(separator).append(Escapes.quote(key, false)).append(": "));
                separator = ", ";
            }
            text.append('}');
        } else if (value instanceof List<?> items) {
            text.append('[');
            for (Object item : items) {
                dump(item, text.append(separator));
                separator = ", ";
            }
            text.append(']');
        } else if (value instanceof String string) {
            text.append(Escapes.quote(string, false));
        } else {
            text.append(value instanceof Double number ? Form.PYTHON.number(number) : value);
        }
    }

    private static String repr(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            StringJoiner text = new StringJoiner(", ", "{", "}");
            members.forEach((key, member) -> text.add(repr(key) + ": " + repr(member)));
            return text.toString();
        }
        if (value instanceof List<?> items) {
            StringJoiner text = new StringJoiner(", ", "[", "]");
            items.forEach(item -> text.add(repr(item)));
            return text.toString();
        }
        if (value instanceof String text) {
            String escaped = text.replace("\\", "\\\\")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r")
                    .replace("\t", "\\t");
            return text.contains("'") && !text.contains("\"")
                    ? '"' + escaped + '"'
                    : "'" + escaped.replace("'", "\\'") + "'";
        }
        if (value instanceof Double number) {
            return Form.PYTHON.number(number).replace("NaN", "nan").replace("Infinity", "inf");
        }
        if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        return value == null ? "None" : value.toString();
    }
}
