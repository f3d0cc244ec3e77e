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

    /** Takes columns as in a CREATE TABLE; one without a type is VARCHAR. */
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
            String value = "TRY_CAST(" + (present.contains(column) ? quoted : "NULL") + " AS " + type + ")";
            select.add((type.equals("TIMESTAMP") ? "epoch_us(" + value + ")" : value) + " AS " + quoted);
        });
        return select.toString();
    }
}
