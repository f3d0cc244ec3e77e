package io.agentdashboard.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a source found, with anything that the reader must know to trust it.
 *
 * @param value what was found
 * @param caveats sentences that say what is left out, estimated or old; none if the value is whole and current
 * @param <T> the value's type
 */
public record Answer<T>(T value, List<String> caveats) {

    public Answer {
        requireNonNull(value, "value");
        caveats = caveats.stream().distinct().toList();
    }

    /** An answer that is whole and current. */
    public static <T> Answer<T> of(T value) {
        return new Answer<>(value, List.of());
    }

    /** Another value, with the same caveats. */
    public <R> Answer<R> map(Function<? super T, ? extends R> change) {
        return new Answer<>(change.apply(value), caveats);
    }

    /** The same value, with further caveats. */
    public Answer<T> with(List<String> more) {
        return new Answer<>(
                value, Stream.concat(caveats.stream(), more.stream()).toList());
    }
}
