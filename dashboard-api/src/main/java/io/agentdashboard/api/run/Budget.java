package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run has used of what it may use.
 *
 * @param steps runs of a node
 * @param costUsd estimated cost in US dollars
 * @param revisions changes of plan
 * @param remaining what was left of other things when last recorded, by name, such as {@code turns}
 */
public record Budget(Allowance steps, Allowance costUsd, Allowance revisions, Map<String, Long> remaining) {

    public Budget {
        requireNonNull(steps, "steps");
        requireNonNull(costUsd, "costUsd");
        requireNonNull(revisions, "revisions");
        remaining = Collections.unmodifiableMap(new LinkedHashMap<>(remaining));
    }

    public Budget(Allowance steps, Allowance costUsd, Allowance revisions) {
        this(steps, costUsd, revisions, Map.of());
    }

    /**
     * One line of a budget.
     *
     * @param used the amount so far, or null if it is not counted
     * @param limit the most allowed, or null if no limit is set
     */
    public record Allowance(@Nullable Number used, @Nullable Number limit) {}
}
