package io.agentdashboard.core.internal.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A place in a list as opaque text. */
public final class Cursors {

    private Cursors() {}

    /** Only the last part may hold a space. */
    public static String encode(Object... parts) {
        String text = Arrays.stream(parts).map(Object::toString).collect(Collectors.joining(" "));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }

    /** Reads the request's cursor, if it has one, from so many parts. */
    public static <T> Optional<T> decode(ViewRequest request, int parts, Function<String[], T> place) {
        try {
            return request.parameter("cursor")
                    .map(cursor ->
                            place.apply(new String(Base64.getUrlDecoder().decode(cursor), UTF_8).split(" ", parts)));
        } catch (IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
            throw ViewException.badRequest(
                    "cursor must be the next_cursor of an earlier page. Leave it out to start again.");
        }
    }
}
