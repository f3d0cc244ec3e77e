package io.agentdashboard.duckdb.internal.sql;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One result row, detached from its connection. Empty text reads as absent, because perspt writes both. */
public final class Row {

    private final Map<String, Integer> positions;
    private final @Nullable Object[] values;

    Row(Map<String, Integer> positions, @Nullable Object[] values) {
        this.positions = positions;
        this.values = values;
    }

    public @Nullable String text(String column) {
        String text = textOrEmpty(column);
        return text.isEmpty() ? null : text;
    }

    public String textOrEmpty(String column) {
        return Objects.toString(value(column), "");
    }

    public boolean isTrue(String column) {
        return value(column) instanceof Boolean flag && flag;
    }

    public @Nullable Integer integer(String column) {
        return value(column) instanceof Number number ? number.intValue() : null;
    }

    public @Nullable Long whole(String column) {
        return value(column) instanceof Number number ? number.longValue() : null;
    }

    /** The number, or NaN if there is none. A 32-bit 0.1 reads as 0.1, not as 0.10000000149. */
    public double real(String column) {
        return value(column) instanceof Number number ? Double.parseDouble(number.toString()) : Double.NaN;
    }

    public boolean isTooLarge(String column) {
        return Table.TOO_LARGE.equals(value(column));
    }

    /** Whether any cell was too large to be read. */
    public boolean lacksACell() {
        return Arrays.asList(values).contains(Table.TOO_LARGE);
    }

    /** About how much of the heap it takes. */
    long bytes() {
        long bytes = 48;
        for (Object value : values) {
            bytes += value instanceof String text ? 48 + 2L * text.length() : 24;
        }
        return bytes;
    }

    private @Nullable Object value(String column) {
        return values[requireNonNull(positions.get(column), column)];
    }
}
