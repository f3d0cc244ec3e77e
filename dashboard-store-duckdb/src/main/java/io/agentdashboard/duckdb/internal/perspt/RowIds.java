package io.agentdashboard.duckdb.internal.perspt;

import io.agentdashboard.api.view.ViewException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Row numbers as the ids and cursors that come back in URLs. */
public final class RowIds {

    private RowIds() {}

    public static Optional<Long> parse(String id) {
        return id.matches("[0-9]{1,18}") ? Optional.of(Long.parseLong(id)) : Optional.empty();
    }

    /** The number that a page's rows must be below. */
    public static long bound(@Nullable String after) {
        return after == null
                ? Long.MAX_VALUE
                : parse(after)
                        .orElseThrow(() -> ViewException.badRequest(
                                "cursor must be the next_cursor of an earlier page. Leave it out to start again."));
    }
}
