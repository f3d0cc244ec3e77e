package io.agentdashboard.cli.internal.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A read-write connection to a database with perspt's classic schema. Like perspt, it commits every statement. */
public final class PersptWriter implements AutoCloseable {

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Connection connection;

    private PersptWriter(Connection connection) {
        this.connection = connection;
    }

    /** Opens a database that has the schema. */
    public static PersptWriter open(Path file) throws SQLException {
        return new PersptWriter(DriverManager.getConnection("jdbc:duckdb:" + file));
    }

    /** Opens a new database, and writes the schema. */
    public static PersptWriter create(Path file) throws SQLException, IOException {
        PersptWriter writer = open(file);
        try (InputStream schema = requireNonNull(PersptWriter.class.getResourceAsStream("schema.sql"))) {
            for (String statement :
                    new String(schema.readAllBytes(), UTF_8).strip().split(";\n", -1)) {
                writer.execute(statement);
            }
        }
        return writer;
    }

    /** Inserts one row. The columns are a comma-separated list. */
    void insert(String table, String columns, @Nullable Object... values) {
        execute(
                "INSERT INTO " + table + " (" + columns + ") VALUES ("
                        + String.join(", ", Collections.nCopies(values.length, "?")) + ")",
                values);
    }

    /** A list or map is stored as JSON, and an instant as this machine's wall-clock time. */
    public void execute(String sql, @Nullable Object... values) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, stored(values[i]));
            }
            statement.execute();
        } catch (SQLException | JsonProcessingException e) {
            throw new IllegalStateException("Could not run " + sql, e);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    static String pretty(Map<String, ?> value) {
        return JSON.valueToTree(value).toPrettyString();
    }

    private static @Nullable Object stored(@Nullable Object value) throws JsonProcessingException {
        if (value instanceof Instant instant) {
            return LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
        }
        return value instanceof List || value instanceof Map ? JSON.writeValueAsString(value) : value;
    }
}
