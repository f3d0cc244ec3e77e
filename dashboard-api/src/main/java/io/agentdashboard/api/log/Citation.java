package io.agentdashboard.api.log;

import org.jspecify.annotations.Nullable;

/**
 * A reference to an event, and where it leads.
 *
 * @param text the reference as it was written
 * @param state whether it holds
 * @param hash the hash that it names, or the start of it; empty if it names none
 * @param event the event at that place, or null if there is none
 */
public record Citation(
        String text, State state, String hash, @Nullable Event event) {

    /** Whether a citation holds. */
    public enum State {
        MATCHES,
        /** The event exists, and the citation names no hash to compare. */
        UNCHECKED,
        /** The event at that place is not the one that was cited. */
        HASH_MISMATCH,
        NOT_FOUND
    }
}
