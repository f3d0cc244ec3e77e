package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.duckdb.internal.snapshot.UnusableFileException;
import io.agentdashboard.duckdb.internal.sql.Database;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What can be said of a perspt database as a whole. */
public final class PersptDatabase {

    private static final Set<String> SESSION_COLUMNS = Set.of("session_id", "task", "working_dir", "status");

    /** perspt deletes nothing, and updates only these tables. */
    private static final Set<String> UPDATED = Set.of("sessions", "provisional_branches", "budget_envelopes");

    private PersptDatabase() {}

    /** Refuses a DuckDB database that is not perspt's. The name is how messages call it. */
    public static void require(Object name, Database database) {
        if (database.tables().isEmpty()) {
            throw new UnusableFileException(
                    name + " is not a perspt database yet: it has no tables. Start the agent, or check the path.");
        }
        if (!database.columns("sessions").containsAll(SESSION_COLUMNS)) {
            throw new UnusableFileException(
                    name + " is not a perspt database: it is a DuckDB file without perspt's sessions table."
                            + " Check the path.");
        }
    }

    /** A number that differs whenever the data does. */
    public static long fingerprint(Database database) {
        String sql = database.tables().stream()
                .filter(PersptTables.ALL::containsKey)
                .sorted()
                .map(table -> "(SELECT " + (UPDATED.contains(table) ? "bit_xor(hash(t))" : "count(*)") + " FROM "
                        + database.qualified(table) + " t)")
                .collect(Collectors.joining(", ", "SELECT (hash(", ") >> 1)::BIGINT AS fingerprint"));
        return requireNonNull(database.query(Map.of(), sql).get(0).whole("fingerprint"));
    }
}
