package io.agentdashboard.duckdb.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import org.duckdb.DuckDBConnection;

/** Lends a connection for the length of one query. */
public interface Connections {

    /** Something done with a connection. */
    interface Work<T> {
        T apply(Connection connection) throws SQLException;
    }

    <T> T use(Work<T> work) throws SQLException;

    /** A new duplicate each time, so that queries run side by side. */
    static Connections duplicating(DuckDBConnection root) {
        return new Connections() {
            @Override
            public <T> T use(Work<T> work) throws SQLException {
                try (Connection connection = root.duplicate()) {
                    return work.apply(connection);
                }
            }
        };
    }

    /** The same one each time, so that queries share its transaction. */
    static Connections single(Connection connection) {
        return new Connections() {
            @Override
            public synchronized <T> T use(Work<T> work) throws SQLException {
                return work.apply(connection);
            }
        };
    }
}
