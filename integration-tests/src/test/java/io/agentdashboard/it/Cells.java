package io.agentdashboard.it;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Rewrites the text in a DuckDB file that no process has open. */
final class Cells {

    private Cells() {}

    /** The change is given a cell's {@code table.column} and its text. Constraints are dropped on the way. */
    static void rewrite(Path database, BiFunction<String, String, String> change) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:" + database);
                Statement sql = connection.createStatement()) {
            // The table that the others refer to can go only after them.
            for (String table :
                    texts(sql, "SELECT table_name FROM duckdb_tables() ORDER BY table_name = 'sessions', 1")) {
                sql.execute("CREATE OR REPLACE TABLE " + table + " AS FROM " + table);
                for (String column :
                        texts(sql, "SELECT column_name FROM (DESCRIBE " + table + ") WHERE column_type = 'VARCHAR'")) {
                    List<String> cells = texts(
                            sql,
                            "SELECT DISTINCT \"%s\" FROM %s WHERE \"%1$s\" IS NOT NULL ORDER BY 1"
                                    .formatted(column, table));
                    try (PreparedStatement update = connection.prepareStatement(
                            "UPDATE %s SET \"%s\" = ($2::VARCHAR[])[list_position($1::VARCHAR[], \"%2$s\")]"
                                    .formatted(table, column))) {
                        update.setObject(1, connection.createArrayOf("VARCHAR", cells.toArray()));
                        update.setObject(
                                2,
                                connection.createArrayOf(
                                        "VARCHAR",
                                        cells.stream()
                                                .map(cell -> change.apply(table + "." + column, cell))
                                                .toArray()));
                        update.execute();
                    }
                }
            }
        }
    }

    private static List<String> texts(Statement sql, String query) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
        }
        return texts;
    }
}
