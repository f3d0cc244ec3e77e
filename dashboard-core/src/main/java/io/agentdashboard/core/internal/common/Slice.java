package io.agentdashboard.core.internal.common;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param nextCursor leads to the next page; null on the last
 */
public record Slice<T>(List<T> items, @Nullable String nextCursor) {

    /** Takes the items that a source gave when it was asked for one more than the limit. */
    public static <T> Slice<T> of(List<T> found, int limit, Function<T, String> id) {
        return found.size() > limit
                ? new Slice<>(found.subList(0, limit), id.apply(found.get(limit - 1)))
                : new Slice<>(found, null);
    }

    /**
     * The same for the items of several sources. Two can hold the same thing, and those that share a cursor share a
     * page.
     */
    public static <T> Slice<T> merged(List<T> found, int limit, Function<T, String> cursor) {
        int end = Math.min(limit, found.size());
        while (end > 0 && end < found.size() && cursor.apply(found.get(end)).equals(cursor.apply(found.get(end - 1)))) {
            end++;
        }
        return end == 0 ? new Slice<>(List.of(), null) : of(found, end, cursor);
    }
}
