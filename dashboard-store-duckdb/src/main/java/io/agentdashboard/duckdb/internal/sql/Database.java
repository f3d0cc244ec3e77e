package io.agentdashboard.duckdb.internal.sql;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.SourceException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs queries against one unchanging catalog, and so may remember their answers. Thread-safe. */
public final class Database {

    private static final Pattern TABLE_REFERENCE = Pattern.compile("\\{([a-z0-9_]+)}");
    private static final Duration ANTICIPATION = Duration.ofMillis(200);

    private final Connections connections;
    private final String catalog;
    private final Instant lastWrite;
    private final Function<SQLException, SourceException> explain;
    private final Set<String> tables;
    private final Map<String, Set<String>> columns = new ConcurrentHashMap<>();
    private final Results results = new Results();
    private volatile Answers answers = new Answers();

    public Database(
            Connections connections,
            String catalog,
            Instant lastWrite,
            Function<SQLException, SourceException> explain) {
        this.connections = connections;
        this.catalog = catalog;
        this.lastWrite = lastWrite;
        this.explain = explain;
        this.tables =
                run("SELECT table_name FROM duckdb_tables() WHERE database_name = $1 AND schema_name = 'main'", catalog)
                        .stream()
                        .map(row -> row.textOrEmpty("table_name"))
                        .collect(Collectors.toUnmodifiableSet());
    }

    /** When the database's files were last written. */
    public Instant lastWrite() {
        return lastWrite;
    }

    public Set<String> tables() {
        return tables;
    }

    /** The columns of a table; none if it is missing. */
    public Set<String> columns(String table) {
        // Asking duckdb_columns() instead costs 30 ms on every new snapshot, as it binds all the system views.
        return tables.contains(table) ? columns.computeIfAbsent(table, this::readColumns) : Set.of();
    }

    /** Runs SQL in which {@code {name}} stands for one of the given tables, and $1, $2... for the parameters. */
    public List<Row> query(Map<String, Table> schema, String sql, @Nullable Object... parameters) {
        return query(schema, (table, rows) -> rows, sql, parameters);
    }

    /** The same, where each table's subquery is rewritten first. */
    public List<Row> query(
            Map<String, Table> schema,
            BiFunction<Table, String, String> rewrite,
            String sql,
            @Nullable Object... parameters) {
        Set<String> read = new HashSet<>();
        String expanded = TABLE_REFERENCE.matcher(sql).replaceAll(match -> {
            Table table = requireNonNull(schema.get(match.group(1)), match.group());
            read.add(table.name());
            return Matcher.quoteReplacement(
                    rewrite.apply(table, table.asSql(qualified(table.name()), columns(table.name()))));
        });
        return read.isEmpty()
                ? run(expanded, parameters)
                : results.get(expanded, parameters, read, () -> run(expanded, parameters));
    }

    /**
     * The answer last computed under this key, or a new one. The question may later be put to a newer database, so it
     * must read only the one that it is given.
     */
    public <T> T remember(List<?> key, Function<Database, T> question) {
        return answers.get(key, question, this);
    }

    /** Takes over what was read from a database with the same catalog, and with the same rows but for some tables. */
    public void inherit(Database earlier, Set<String> changedTables) {
        columns.putAll(earlier.columns);
        results.inherit(earlier.results, changedTables);
    }

    /** Answers ahead of time what was lately asked of an earlier database, so that readers need not wait. */
    public void anticipate(Database earlier) {
        answers.anticipate(earlier.answers, this, ANTICIPATION);
    }

    /** Takes over the answers of a database that is known to hold the same data. */
    public void shareAnswersOf(Database same) {
        answers = same.answers;
    }

    /** A table's full name in SQL. */
    public String qualified(String table) {
        return '"' + catalog.replace("\"", "\"\"") + "\".main." + table;
    }

    private Set<String> readColumns(String table) {
        return use(connection -> {
            try (PreparedStatement statement = connection.prepareStatement("FROM " + qualified(table))) {
                return Set.copyOf(positions(statement.getMetaData()).keySet());
            }
        });
    }

    private List<Row> run(String sql, @Nullable Object... parameters) {
        return use(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (int i = 0; i < parameters.length; i++) {
                    statement.setObject(i + 1, parameters[i]);
                }
                try (ResultSet result = statement.executeQuery()) {
                    return rows(result);
                }
            }
        });
    }

    private <T> T use(Connections.Work<T> work) {
        try {
            return connections.use(work);
        } catch (SQLException e) {
            throw explain.apply(e);
        }
    }

    private static List<Row> rows(ResultSet result) throws SQLException {
        Map<String, Integer> positions = positions(result.getMetaData());
        List<Row> rows = new ArrayList<>();
        long bytes = 0;
        while (result.next()) {
            @Nullable Object[] values = new Object[positions.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = result.getObject(i + 1);
            }
            Row row = new Row(positions, values);
            bytes += row.bytes();
            if (bytes > 2L * TooManyBytesException.MAX_CHARACTERS) {
                throw new TooManyBytesException();
            }
            rows.add(row);
        }
        return rows;
    }

    private static Map<String, Integer> positions(ResultSetMetaData metaData) throws SQLException {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < metaData.getColumnCount(); i++) {
            positions.put(metaData.getColumnLabel(i + 1), i);
        }
        return positions;
    }
}
