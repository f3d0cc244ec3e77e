package io.agentdashboard.core.internal.common;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A page of the dashboard, free of any encoding. In JSON it is a path below the mount. */
public record Link(List<String> segments, Map<String, String> parameters) {

    public static Link to(String... segments) {
        return new Link(List.of(segments), Map.of());
    }

    /** A session's overview, or a page below it. */
    public static Link session(String source, String id, String... below) {
        return new Link(
                Stream.concat(Stream.of("sessions", id), Arrays.stream(below)).toList(), Map.of("source", source));
    }

    public Link with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.put(name, value);
        return new Link(segments, changed);
    }
}
