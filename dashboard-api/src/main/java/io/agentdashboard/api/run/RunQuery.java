package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Asks for one page of runs, in the order of their {@link Position}.
 *
 * @param status only runs with this status, or null for all
 * @param text only runs whose task, id or folder contains this, in any case
 * @param after only runs that come after this position, or null to start with the newest
 * @param limit the most runs to return
 */
public record RunQuery(
        @Nullable RunStatus status, String text, @Nullable Position after, int limit) {

    public RunQuery {
        requireNonNull(text, "text");
        if (limit < 1) {
            throw new IllegalArgumentException("limit must be at least 1, but is " + limit);
        }
    }

    /** The newest runs, unfiltered. */
    public static RunQuery newest(int limit) {
        return new RunQuery(null, "", null, limit);
    }

    /** Answers this query from runs held in memory. */
    public List<Run> select(Collection<Run> runs) {
        return runs.stream()
                .filter(run -> status == null || status.equals(run.status()))
                .filter(run -> mentions(run.task()) || mentions(run.id()) || mentions(run.folder()))
                .filter(run -> after == null || Position.of(run).compareTo(after) > 0)
                .sorted(Comparator.comparing(Position::of))
                .limit(limit)
                .toList();
    }

    private boolean mentions(@Nullable String field) {
        return field != null && field.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
    }

    /**
     * A run's place in the list: latest start first, then by id. Unlike an offset, it stays put as runs arrive.
     *
     * @param startedAt the run's start, or the epoch if that was not recorded
     * @param runId breaks ties
     */
    public record Position(Instant startedAt, String runId) implements Comparable<Position> {

        public static Position of(Run run) {
            return new Position(requireNonNullElse(run.startedAt(), Instant.EPOCH), run.id());
        }

        @Override
        public int compareTo(Position other) {
            int newerFirst = other.startedAt.compareTo(startedAt);
            return newerFirst != 0 ? newerFirst : runId.compareTo(other.runId);
        }
    }
}
