package io.agentdashboard.core.internal.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A payload as indented rows.
 *
 * @param cut whether some of it is left out for its size
 */
public record Outline(List<Row> rows, boolean cut) {

    private static final int MAX_ROWS = 2000;
    private static final int MAX_CHARACTERS = 500_000;
    private static final String REDACTED = "[REDACTED]";

    /** What a row's value is. */
    public enum Kind {
        TEXT,
        /** A number, a truth value or null. */
        LITERAL,
        /** An object or a list, whose members are the rows below. */
        GROUP
    }

    /** A member of an object or a list. {@code listed} says that the writer names it as redacted. */
    public record Row(int depth, String key, Kind kind, List<Part> parts, boolean listed) {}

    /** A stretch of a value: plain text, the mark of a removed secret, or a citation. */
    public record Part(
            String text, boolean redacted, @Nullable Cited citation) {}

    static Outline of(Map<String, @Nullable Object> payload, List<String> redactedPaths, List<Cited> citations) {
        Builder builder = new Builder(Set.copyOf(redactedPaths), citations);
        builder.members(payload, "", 0);
        return new Outline(builder.rows, builder.cut);
    }

    private static final class Builder {

        private final Set<String> redactedPaths;
        private final Map<String, Cited> citations = new HashMap<>();
        private final Pattern marks;
        private final List<Row> rows = new ArrayList<>();
        private int room = MAX_CHARACTERS;
        private boolean cut;

        Builder(Set<String> redactedPaths, List<Cited> found) {
            this.redactedPaths = redactedPaths;
            found.forEach(citation -> citations.put(citation.text(), citation));
            // Longest first, as a citation with a short hash is the start of one with the whole.
            marks = Pattern.compile(Stream.concat(Stream.of(REDACTED), citations.keySet().stream())
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|")));
        }

        void members(@Nullable Object group, String path, int depth) {
            if (group instanceof Map<?, ?> object) {
                object.forEach((key, value) ->
                        add(key.toString(), value, path.isEmpty() ? key.toString() : path + "." + key, depth));
            } else if (group instanceof List<?> list) {
                for (int i = 0; i < list.size(); i++) {
                    add("[" + i + "]", list.get(i), path + "[" + i + "]", depth);
                }
            }
        }

        private void add(String key, @Nullable Object value, String path, int depth) {
            if (rows.size() == MAX_ROWS || room == 0) {
                cut = true;
                return;
            }
            boolean listed = redactedPaths.contains(path);
            if (value instanceof Map<?, ?> || value instanceof List<?>) {
                int size = value instanceof Map<?, ?> object ? object.size() : ((List<?>) value).size();
                String count = size + (value instanceof Map ? " field" : " item") + (size == 1 ? "" : "s");
                rows.add(new Row(depth, fit(key), Kind.GROUP, List.of(new Part(count, false, null)), listed));
                members(value, path, depth + 1);
            } else {
                rows.add(new Row(
                        depth,
                        fit(key),
                        value instanceof String ? Kind.TEXT : Kind.LITERAL,
                        parts(fit(String.valueOf(value))),
                        listed));
            }
        }

        private String fit(String text) {
            String shown = text.substring(0, Math.min(room, text.length()));
            room -= shown.length();
            cut |= shown.length() < text.length();
            return shown;
        }

        private List<Part> parts(String text) {
            List<Part> parts = new ArrayList<>();
            int done = 0;
            for (Matcher mark = marks.matcher(text); mark.find(); done = mark.end()) {
                parts.add(new Part(text.substring(done, mark.start()), false, null));
                parts.add(new Part(mark.group(), mark.group().equals(REDACTED), citations.get(mark.group())));
            }
            parts.add(new Part(text.substring(done), false, null));
            return parts;
        }
    }
}
