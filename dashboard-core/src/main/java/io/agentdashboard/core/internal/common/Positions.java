package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.view.ViewRequest;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cursors of lists that are in the order of {@link Position}. A cursor remembers whether the list has been whole
 * so far, since one that moved on while a part of a store was failing would pass that part's rows for good.
 */
public final class Positions {

    private Positions() {}

    public static @Nullable Position after(ViewRequest request) {
        return Cursors.decode(request, 4, parts -> {
                    Instant at = parts[1].equals("-") ? null : Instant.parse(parts[1]);
                    if (at != null
                            && Math.abs(LocalDate.ofInstant(at, ZoneOffset.UTC).getYear()) > 9999) {
                        throw new DateTimeException("The year is out of range");
                    }
                    int length = Integer.parseInt(parts[2]);
                    return new Position(at, parts[3].substring(0, length), parts[3].substring(length));
                })
                .orElse(null);
    }

    /** The first of what the sources gave when each was asked for one more than the limit. */
    public static <T> Slice<T> page(Stream<T> found, Function<T, Position> position, int limit, Gathering<?> sources) {
        List<T> ordered = found.sorted(Comparator.comparing(position)).toList();
        return Slice.merged(ordered, limit, item -> {
            Position place = position.apply(item);
            return Cursors.encode(
                    !sources.isPartial(),
                    Objects.toString(place.at(), "-"),
                    place.collection().length(),
                    place.collection() + place.id());
        });
    }

    /** Throws if the pages before were whole, and this one is not. */
    public static void requireAsWhole(ViewRequest request, Gathering<?> sources) {
        if (sources.isPartial()
                && Cursors.decode(request, 4, parts -> Boolean.parseBoolean(parts[0]))
                        .orElse(false)) {
            throw new SourceException(Stream.concat(
                            sources.problems().stream().map(SourceProblems.Entry::message), sources.caveats().stream())
                    .collect(Collectors.joining(
                            " ", "This page would skip rows. Ask for it again, or start from the first. ", "")));
        }
    }
}
