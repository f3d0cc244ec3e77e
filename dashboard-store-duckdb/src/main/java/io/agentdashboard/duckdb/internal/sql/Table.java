package io.agentdashboard.duckdb.internal.sql;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The columns that are read from a table. As SQL it stands for a subquery that always has those columns: a missing
 * table is empty, a missing column is NULL, and a timestamp is microseconds of the writer's wall clock.
 *
 * @param name the table's name
 * @param columns its column types by name
 */
public record Table(String name, Map<String, String> columns) {

    /** Stands in for a {@code LIMITED} text beyond the limit. */
    static final String TOO_LARGE = "[over 8 MiB, so not read]";

    private static final int MAX_TEXT_BYTES = 8 << 20;

    /** Takes columns as in a CREATE TABLE. One without a type is VARCHAR; one of type LIMITED has a size limit. */
    public static Table of(String name, String columns) {
        Map<String, String> types = new LinkedHashMap<>();
        for (String column : columns.split(",", -1)) {
            String[] parts = column.strip().split(" ", 2);
            types.put(parts[0], parts.length > 1 ? parts[1] : "VARCHAR");
        }
        return new Table(name, Collections.unmodifiableMap(types));
    }

    String asSql(String qualifiedName, Set<String> present) {
        StringJoiner select = new StringJoiner(
                ", ", "(SELECT ", present.isEmpty() ? " WHERE false)" : " FROM " + qualifiedName + ")");
        columns.forEach((column, type) -> {
            String quoted = '"' + column + '"';
            select.add(read(present.contains(column) ? quoted : "NULL", type) + " AS " + quoted);
        });
        return select.toString();
    }

    private static String read(String value, String type) {
        return switch (type) {
            case "TIMESTAMP" -> "epoch_us(TRY_CAST(" + value + " AS TIMESTAMP))";
            case "LIMITED" ->
                "CASE WHEN strlen(%1$s) > %2$d THEN '%3$s' ELSE %1$s END"
                        .formatted(read(value, "VARCHAR"), MAX_TEXT_BYTES, TOO_LARGE);
            default -> "TRY_CAST(" + value + " AS " + type + ")";
        };
    }
}
