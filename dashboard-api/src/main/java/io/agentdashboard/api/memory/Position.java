package io.agentdashboard.api.memory;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A place in a list that runs from the newest to the oldest, and ends with what has no time. Ties go by collection,
 * and then by id: a shorter one first, so that numbers are in their own order.
 *
 * @param at the time, if there is one
 * @param collection the collection's name
 * @param id the id in that collection
 */
public record Position(@Nullable Instant at, String collection, String id) implements Comparable<Position> {

    private static final Comparator<Position> ORDER = Comparator.<Position, Instant>comparing(
                    position -> requireNonNullElse(position.at, Instant.MIN), Comparator.reverseOrder())
            .thenComparing(Position::collection)
            .thenComparingInt(position -> position.id.length())
            .thenComparing(Position::id);

    @Override
    public int compareTo(Position other) {
        return ORDER.compare(this, other);
    }

    /** Whether this comes later in the list. Everything follows null, which stands for the start. */
    public boolean follows(@Nullable Position other) {
        return other == null || compareTo(other) > 0;
    }
}
