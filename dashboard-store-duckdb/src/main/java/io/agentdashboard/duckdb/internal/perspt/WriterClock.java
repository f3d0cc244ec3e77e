package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.duckdb.internal.sql.Row;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the writer's wall-clock times into instants. perspt's timestamps carry no zone, so the UTC offset is found
 * where one moment was recorded both ways. It is found per session and per stretch of time, since a database outlives
 * changes of daylight saving and of place. All times here are microseconds.
 */
public final class WriterClock {

    private static final long SECOND = 1_000_000;

    /** Every zone's offset is a multiple of 15 minutes, and at most 14 hours. */
    private static final long STEP = 900 * SECOND;

    private static final long MAX_OFFSET = 14 * 3600 * SECOND;
    private static final long ROW_TOLERANCE = 120 * SECOND;

    /** Tight, because a file's time also moves when it is merely copied. */
    private static final long FILE_TOLERANCE = 5 * SECOND;

    /** A commit carries both times; a first accepted correction (UTC) comes with a first footprint (wall clock). */
    private static final String ANCHORS = """
            WITH pairs AS (
              SELECT session_id, created_at AS wall,
                     created_at - epoch_us(TRY_CAST(committed_at AS TIMESTAMP)) AS gap
              FROM {node_states}
              UNION ALL
              SELECT session_id, wall, wall - utc * 1e6
              FROM (SELECT session_id, arg_min(node_id, id) AS node_id, arg_min(created_at, id) AS wall
                    FROM {repair_footprints} GROUP BY session_id)
              JOIN (SELECT session_id, arg_min(node_id, id) AS node_id, arg_min(created_at, id) AS utc
                    FROM {correction_attempts} WHERE accepted GROUP BY session_id) USING (session_id, node_id))
            SELECT session_id, round(gap / %1$d) * %1$d AS shift, min(wall) AS first, max(wall) AS last
            FROM pairs
            WHERE abs(gap) <= %2$d + %3$d AND abs(gap - round(gap / %1$d) * %1$d) <= %3$d
            GROUP BY ALL ORDER BY first
            """.formatted(STEP, MAX_OFFSET, ROW_TOLERANCE);

    /** A stretch of wall-clock time in one session, over which the offset is known. */
    private record Anchor(String session, long first, long last, long offset, boolean fromFileTime) {

        long distanceTo(long wall) {
            return Math.max(0, Math.max(first - wall, wall - last));
        }
    }

    private final List<Anchor> anchors;
    private final Map<String, List<Anchor>> bySession;

    /** By their ends, leaving out those that lie within another. The nearest to any time is next to it here. */
    private final NavigableMap<Long, Anchor> outermost = new TreeMap<>();

    private WriterClock(List<Anchor> anchors) {
        this.anchors = anchors;
        this.bySession = anchors.stream().collect(Collectors.groupingBy(Anchor::session));
        anchors.stream().sorted(Comparator.comparingLong(Anchor::first)).forEachOrdered(anchor -> {
            if (outermost.ceilingKey(anchor.last()) == null) {
                outermost.put(anchor.last(), anchor);
            }
        });
    }

    static WriterClock detect(Store store) {
        List<Anchor> anchors = new ArrayList<>();
        for (Row row : store.query(ANCHORS)) {
            anchors.add(new Anchor(
                    row.textOrEmpty("session_id"),
                    requireNonNull(row.whole("first")),
                    requireNonNull(row.whole("last")),
                    requireNonNull(row.whole("shift")),
                    false));
        }
        // Until a run's first commit, the only evidence is that the newest row is as old as the file.
        store.lastActivity()
                .newest()
                .filter(row ->
                        anchors.stream().noneMatch(anchor -> anchor.session().equals(row.getKey())))
                .flatMap(row -> fromFileTime(
                        row.getKey(), row.getValue(), store.database().lastWrite()))
                .ifPresent(anchors::add);
        return new WriterClock(anchors);
    }

    private static Optional<Anchor> fromFileTime(String session, long wall, Instant lastWrite) {
        long gap = wall - micros(lastWrite);
        long offset = Math.round((double) gap / STEP) * STEP;
        boolean plausible = Math.abs(offset) <= MAX_OFFSET && Math.abs(gap - offset) <= FILE_TOLERANCE;
        return plausible ? Optional.of(new Anchor(session, wall, wall, offset, true)) : Optional.empty();
    }

    static long micros(Instant instant) {
        return instant.getEpochSecond() * SECOND + instant.getNano() / 1000;
    }

    public @Nullable Instant instant(String session, @Nullable Long wall) {
        return wall == null ? null : Instant.EPOCH.plus(wall - offset(session, wall), ChronoUnit.MICROS);
    }

    /** What the writer's clock showed at an instant. */
    long wall(String session, Instant at) {
        return micros(at) + offset(session, micros(at) + offset(session, micros(at)));
    }

    /** What a reader should know if the session's own rows do not settle its offset. */
    Optional<String> caveat(String session, long wall) {
        return nearest(session, wall)
                .map(anchor -> caveat(session, anchor))
                .orElse(Optional.of(
                        "The database does not reveal the agent's time zone, so its times are taken to be UTC."));
    }

    long leastOffset() {
        return anchors.stream().mapToLong(Anchor::offset).min().orElse(0);
    }

    long greatestOffset() {
        return anchors.stream().mapToLong(Anchor::offset).max().orElse(0);
    }

    private static Optional<String> caveat(String session, Anchor anchor) {
        if (anchor.session().equals(session) && !anchor.fromFileTime()) {
            return Optional.empty();
        }
        ZoneId zone = ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds((int) (anchor.offset() / SECOND)));
        String evidence = anchor.fromFileTime() ? "when the database was last written" : "the nearest other session";
        return Optional.of("The agent's time zone (" + zone + ") is inferred from " + evidence + ".");
    }

    private long offset(String session, long wall) {
        return nearest(session, wall).map(Anchor::offset).orElse(0L);
    }

    private Optional<Anchor> nearest(String session, long wall) {
        List<Anchor> own = bySession.get(session);
        Stream<Anchor> candidates = own != null
                ? own.stream()
                : Stream.of(outermost.lowerEntry(wall), outermost.ceilingEntry(wall))
                        .filter(Objects::nonNull)
                        .map(Map.Entry::getValue);
        return candidates.min(Comparator.comparingLong(anchor -> anchor.distanceTo(wall)));
    }
}
