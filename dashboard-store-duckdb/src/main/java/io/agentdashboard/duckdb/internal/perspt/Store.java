package io.agentdashboard.duckdb.internal.perspt;

import io.agentdashboard.duckdb.internal.sql.Database;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One snapshot of a perspt database, with what nearly every query needs from it. */
public record Store(Database database) {

    public List<Row> query(String sql, @Nullable Object... parameters) {
        return database.query(PersptTables.ALL, sql, parameters);
    }

    /** See {@link Database#remember}: the question must capture nothing of this snapshot. */
    public <T> T remember(Function<Store, T> question, @Nullable Object... key) {
        return database.remember(Arrays.asList(key), other -> question.apply(new Store(other)));
    }

    public WriterClock clock() {
        return remember(WriterClock::detect, "clock");
    }

    LastActivity lastActivity() {
        return remember(LastActivity::read, "last activity");
    }

    public Optional<Sessions.Session> session(String id) {
        return remember(store -> new Sessions(store).find(id), "session", id);
    }
}
