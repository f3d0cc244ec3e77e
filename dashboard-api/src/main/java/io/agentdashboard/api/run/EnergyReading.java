package io.agentdashboard.api.run;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One measurement of a node. A value that was not recorded is {@link Double#NaN}.
 *
 * @param number its place among the node's readings, from 1
 * @param at when it was taken
 * @param total the energy as stored, which need not be the sum of the components
 * @param components the parts by name, in the order to show them
 */
public record EnergyReading(int number, @Nullable Instant at, double total, Map<String, Double> components) {

    public EnergyReading {
        components = Collections.unmodifiableMap(new LinkedHashMap<>(components));
    }
}
