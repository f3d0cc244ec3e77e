package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.view.ViewRequest;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cursors of lists that are in the order of {@link Position}. */
public final class Positions {

    private Positions() {}

    public static String cursor(Position position) {
        return Cursors.encode(
                Objects.toString(position.at(), "-"),
                position.collection().length(),
                position.collection() + position.id());
    }

    public static @Nullable Position after(ViewRequest request) {
        return Cursors.decode(request, 3, parts -> {
                    Instant at = parts[0].equals("-") ? null : Instant.parse(parts[0]);
                    if (at != null
                            && Math.abs(LocalDate.ofInstant(at, ZoneOffset.UTC).getYear()) > 9999) {
                        throw new DateTimeException("The year is out of range");
                    }
                    int length = Integer.parseInt(parts[1]);
                    return new Position(at, parts[2].substring(0, length), parts[2].substring(length));
                })
                .orElse(null);
    }
}
