package io.agentdashboard.duckdb.internal.perspt;

import io.agentdashboard.duckdb.internal.sql.Database;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One snapshot of a perspt database, with what nearly every query needs from it.
 *
 * @param past if given, the tables are read as they stood then
 */
public record Store(Database database, @Nullable Past past) {

    public Store(Database database) {
        this(database, null);
    }

    public List<Row> query(String sql, @Nullable Object... parameters) {
        return database.query(PersptTables.ALL, past == null ? (table, rows) -> rows : past::rewind, sql, parameters);
    }

    /** See {@link Database#remember}: the question must capture nothing of this snapshot. */
    public <T> T remember(Function<Store, T> question, @Nullable Object... key) {
        return past == null
                ? database.remember(Arrays.asList(key), other -> question.apply(new Store(other)))
                : past.remember(Arrays.asList(key), () -> question.apply(this));
    }

    /** Always the present's, which knows the most about the writer's zone. */
    public WriterClock clock() {
        return new Store(database).remember(WriterClock::detect, "clock");
    }

    LastActivity lastActivity() {
        return remember(LastActivity::read, "last activity");
    }

    public Optional<Sessions.Session> session(String id) {
        return remember(store -> new Sessions(store).find(id), "session", id);
    }
}
