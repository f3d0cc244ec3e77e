package io.agentdashboard.eventloom.internal.line;

import io.agentdashboard.api.internal.Blanks;
import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.eventloom.internal.json.Form;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A payload as text. */
public final class Payloads {

    private static final String CIPHER = "__zaxy_cipher";
    private static final List<String> MAIN_KEYS = List.of("summary", "decision", "title", "content", "text", "task");
    private static final int MAX_SUMMARY = 65_536;
    private static final int MAX_PREVIEW = 300;
    private static final int MAX_PREVIEW_VALUE = 120;
    private static final int MAX_PREVIEW_REFERENCE = 48;

    private Payloads() {}

    public static boolean isEncrypted(Map<String, @Nullable Object> payload) {
        return payload.get(CIPHER) instanceof Map;
    }

    /** The main text, or else the keys. */
    public static String summary(Map<String, @Nullable Object> payload) {
        return Clip.keepingStart(
                mainText(payload)
                        .orElseGet(() -> payload.keySet().stream()
                                .sorted(Form.PYTHON.keyOrder())
                                .collect(Collectors.joining(", "))),
                MAX_SUMMARY);
    }

    /** The main text, or else the keys with their values. */
    public static String preview(Map<String, @Nullable Object> payload) {
        if (isEncrypted(payload)) {
            return "Encrypted payload";
        }
        return Clip.keepingStart(
                mainText(payload)
                        .orElseGet(() -> payload.entrySet().stream()
                                .limit(MAX_PREVIEW)
                                .sorted(Comparator.comparing(member -> !isTelling(member.getValue())))
                                .map(member -> member.getKey() + ": " + brief(member.getValue()))
                                .collect(Collectors.joining(" · "))),
                MAX_PREVIEW);
    }

    /** Hands over every key and every value that is not null, at any depth. */
    public static void forEachText(@Nullable Object value, Consumer<String> action) {
        if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> {
                if (!key.equals(CIPHER)) {
                    action.accept(key.toString());
                    forEachText(member, action);
                }
            });
        } else if (value instanceof List<?> items) {
            items.forEach(item -> forEachText(item, action));
        } else if (value != null) {
            action.accept(value instanceof Double number ? Form.PYTHON.number(number) : value.toString());
        }
    }

    private static Optional<String> mainText(Map<String, @Nullable Object> payload) {
        return MAIN_KEYS.stream()
                .map(key -> payload.get(key) instanceof String text ? Blanks.squeeze(text) : "")
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    /** Whether a value says something to a person at a glance, as a reference or a nested value does not. */
    private static boolean isTelling(@Nullable Object value) {
        return value instanceof String text
                ? !text.contains("://")
                : value instanceof Number || value instanceof Boolean;
    }

    private static String brief(@Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.isEmpty() ? "{}" : "{…}";
        }
        if (value instanceof List<?> items) {
            return items.isEmpty() ? "[]" : "[" + brief(items.get(0)) + (items.size() > 1 ? ", …]" : "]");
        }
        return value instanceof Double number
                ? Form.PYTHON.number(number)
                : Blanks.squeeze(Clip.keepingStart(
                        String.valueOf(value),
                        value instanceof String && !isTelling(value) ? MAX_PREVIEW_REFERENCE : MAX_PREVIEW_VALUE));
    }
}
