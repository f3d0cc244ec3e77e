package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.Sensitivity;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a reader asks for, free of any encoding. Equal addresses give equal pages.
 *
 * @param segments the path below the mount
 * @param parameters the query, without empty values
 * @param clearance the most sensitive content that they may see
 */
public record Address(List<String> segments, Map<String, String> parameters, Sensitivity clearance) {

    public Address {
        segments = List.copyOf(segments);
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** An address with the least clearance. */
    public static Address of(List<String> segments, Map<String, String> parameters) {
        return new Address(segments, parameters, Sensitivity.PUBLIC);
    }

    public Address withClearance(Sensitivity granted) {
        return new Address(segments, parameters, granted);
    }
}
