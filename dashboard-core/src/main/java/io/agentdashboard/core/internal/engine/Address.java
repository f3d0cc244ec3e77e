package io.agentdashboard.core.internal.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a reader asks for, free of any encoding. Equal addresses give equal pages.
 *
 * @param segments the path below the mount
 * @param parameters the query, without empty values
 */
public record Address(List<String> segments, Map<String, String> parameters) {

    public Address {
        segments = List.copyOf(segments);
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }
}
