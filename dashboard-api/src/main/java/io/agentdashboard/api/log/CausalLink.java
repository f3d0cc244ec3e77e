package io.agentdashboard.api.log;

import org.jspecify.annotations.Nullable;

/**
 * Another event that is tied to one as its cause or its effect.
 *
 * @param role what the other event is to this one
 * @param id the other event's id
 * @param event the other event, or null if the log does not hold it
 */
public record CausalLink(Role role, String id, @Nullable Event event) {

    /** What one event is to another. */
    public enum Role {
        PARENT,
        CAUSE,
        EFFECT
    }
}
