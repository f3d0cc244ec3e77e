package io.agentdashboard.neo4j.internal;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;

/** The one place where a query is sent: in a read transaction with a time limit, which is never committed. */
final class Transactions {

    static final Duration TIMEOUT = Duration.ofSeconds(4);

    private Transactions() {}

    static List<Record> read(Driver driver, @Nullable String database, Cypher query) {
        SessionConfig.Builder reading =
                SessionConfig.builder().withDefaultAccessMode(AccessMode.READ).withFetchSize(-1);
        try (Session session = driver.session((database == null ? reading : reading.withDatabase(database)).build());
                Transaction transaction = session.beginTransaction(
                        TransactionConfig.builder().withTimeout(TIMEOUT).build())) {
            return transaction.run(query.text(), query.parameters()).list();
        }
    }
}
