package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The check that every list with a cursor must pass. */
final class Paging {

    private Paging() {}

    /** Reads a list whole and then one item at a time, and returns it. */
    static <T> List<T> check(BiFunction<String, Integer, List<T>> page, Function<T, String> id) {
        List<T> all = page.apply(null, 1000);
        assertEquals(all.size(), all.stream().map(id).distinct().count(), "two items share an id");
        String after = null;
        for (T item : all) {
            assertEquals(List.of(item), page.apply(after, 1), "the page after " + after);
            after = id.apply(item);
        }
        assertEquals(List.of(), page.apply(after, 1), "the page after the last item");
        return all;
    }
}
