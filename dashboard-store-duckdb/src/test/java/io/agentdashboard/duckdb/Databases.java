package io.agentdashboard.duckdb;

import io.agentdashboard.duckdb.internal.perspt.PersptTables;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes small databases, and closes them before they are read. */
final class Databases {

    private Databases() {}

    /** Creates the tables that are read, with no constraints, unless they exist; then runs the statements. */
    static void writePerspt(Path file, String... statements) {
        List<String> all = new ArrayList<>(List.of("BEGIN", "CREATE SEQUENCE IF NOT EXISTS ids"));
        PersptTables.ALL
                .values()
                .forEach(table -> all.add(table.columns().entrySet().stream()
                        .map(column -> '"' + column.getKey() + "\" "
                                + column.getValue().replace("LIMITED", "VARCHAR") + defaultOf(column.getKey()))
                        .collect(Collectors.joining(", ", "CREATE TABLE IF NOT EXISTS " + table.name() + " (", ")"))));
        all.addAll(List.of(statements));
        all.add("COMMIT");
        write(file, all.toArray(String[]::new));
    }

    static void write(Path file, String... statements) {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:" + file);
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    static String session(String id, String status, String createdAt) {
        return insert(
                "sessions",
                "session_id, task, status, created_at, updated_at",
                "'%s', 'Task %1$s', '%s', '%s', '%3$s'".formatted(id, status, createdAt));
    }

    /** Rows belong to the session {@code s} unless they name another. */
    static String insert(String table, String columns, String... rows) {
        return "INSERT INTO " + table + " (" + columns + ") VALUES (" + String.join("), (", rows) + ")";
    }

    private static String defaultOf(String column) {
        return switch (column) {
            case "id" -> " DEFAULT nextval('ids')";
            case "session_id" -> " DEFAULT 's'";
            default -> "";
        };
    }
}
