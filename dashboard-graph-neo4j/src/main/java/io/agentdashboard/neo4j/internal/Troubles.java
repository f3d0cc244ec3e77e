package io.agentdashboard.neo4j.internal;

import io.agentdashboard.api.SourceException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;

/**
 * Names the cause of a failure, and its remedy. The server's own message may quote stored values, so it is never used.
 */
final class Troubles {

    private Troubles() {}

    static boolean isRefusedLogin(RuntimeException failure) {
        return code(failure).matches(".*\\.Security\\.(Unauthorized|AuthenticationRateLimit|CredentialsExpired)");
    }

    static String explain(RuntimeException failure, Endpoint endpoint) {
        String neo4j = "Neo4j at " + endpoint.address();
        String code = code(failure);
        if (failure instanceof SourceException) {
            return String.valueOf(failure.getMessage());
        }
        if (isRefusedLogin(failure)) {
            return neo4j + (code.endsWith("Expired") ? " wants a new password for '" : " refused the login of '")
                    + endpoint.user() + "'. Check NEO4J_USER and NEO4J_PASSWORD.";
        }
        if (code.endsWith("Forbidden")) {
            return neo4j + " does not let '" + endpoint.user() + "' read the graph. Grant that user the reader role.";
        }
        if (code.endsWith("DatabaseNotFound")) {
            return neo4j + " has no database '" + endpoint.database() + "'. Check NEO4J_DATABASE.";
        }
        if (code.contains("TransactionTimedOut")) {
            return neo4j + " took over " + Transactions.TIMEOUT.toSeconds()
                    + " seconds to answer. Check its load, and that Zaxy's indexes exist.";
        }
        if (causes(failure).anyMatch(SSLException.class::isInstance)) {
            return "TLS with " + neo4j
                    + " failed. Check that it uses TLS, and name its certificate with NEO4J_CA_CERT.";
        }
        if (failure instanceof ServiceUnavailableException || failure instanceof SessionExpiredException) {
            return neo4j + " cannot be reached. Start it, or check the URI and whether it uses TLS.";
        }
        return neo4j + " failed with "
                + (code.startsWith("Neo.") ? code : failure.getClass().getSimpleName()) + ".";
    }

    private static String code(RuntimeException failure) {
        return failure instanceof Neo4jException known ? String.valueOf(known.code()) : "";
    }

    /** A cluster's failure hides each member's among the suppressed. */
    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.concat(Stream.of(failure), Arrays.stream(failure.getSuppressed()))
                .flatMap(top -> Stream.iterate(top, Objects::nonNull, Throwable::getCause)
                        .limit(10));
    }
}
