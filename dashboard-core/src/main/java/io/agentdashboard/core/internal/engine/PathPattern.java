package io.agentdashboard.core.internal.engine;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A view module's path. */
public record PathPattern(List<String> segments) {

    private static final Pattern FORM = Pattern.compile("/|(/([a-z0-9][a-z0-9_-]*|\\{[a-z_]+}))+");
    private static final List<String> RESERVED = List.of("api", "sse", "static", "health", "login", "logout");

    public static PathPattern parse(String path) {
        if (!FORM.matcher(path).matches() || path.startsWith("/{")) {
            throw new IllegalArgumentException(
                    "'" + path + "' is not a page path. Write it like /queue or /sessions/{id}/costs, in lower case.");
        }
        List<String> segments =
                path.equals("/") ? List.of() : List.of(path.substring(1).split("/", -1));
        if (!segments.isEmpty() && RESERVED.contains(segments.get(0))) {
            throw new IllegalArgumentException(
                    "The path " + path + " is reserved: none may start with " + RESERVED + ".");
        }
        return new PathPattern(segments);
    }

    public boolean sameAs(PathPattern other) {
        return shape().equals(other.shape());
    }

    boolean matches(List<String> path) {
        return path.size() == segments.size()
                && IntStream.range(0, path.size())
                        .allMatch(i ->
                                isVariable(segments.get(i)) || segments.get(i).equals(path.get(i)));
    }

    String value(String name, List<String> path) {
        int index = segments.indexOf("{" + name + "}");
        if (index < 0) {
            throw new IllegalArgumentException("The path has no {" + name + "}");
        }
        return path.get(index);
    }

    boolean belongsToSession() {
        return segments.size() >= 2 && segments.get(0).equals("sessions") && isVariable(segments.get(1));
    }

    long variables() {
        return segments.stream().filter(PathPattern::isVariable).count();
    }

    private List<String> shape() {
        return segments.stream()
                .map(segment -> isVariable(segment) ? "*" : segment)
                .toList();
    }

    private static boolean isVariable(String segment) {
        return segment.startsWith("{");
    }
}
