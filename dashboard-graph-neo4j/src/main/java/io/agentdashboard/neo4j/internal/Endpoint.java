package io.agentdashboard.neo4j.internal;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.SourceException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;

/**
 * Where Neo4j is, and how to log in.
 *
 * @param database null for the user's own
 * @param password gives null where Neo4j asks for no login. It is asked anew after a refusal.
 */
public record Endpoint(
        URI uri,
        @Nullable String database,
        String user,
        Supplier<@Nullable String> password,
        @Nullable Path certificate,
        boolean trustAll) {

    private static final int CONNECT_SECONDS = 2;
    private static final int CONNECTIONS = 16;

    /** No message quotes the text, which may hold a password. */
    public static URI parse(String text) {
        String example = " Write it like bolt://localhost:7687 or neo4j+s://graph.example.com.";
        if (text.contains("@")) {
            throw new IllegalArgumentException(
                    "The Neo4j URI must not hold a user or a password. Set NEO4J_USER and NEO4J_PASSWORD.");
        }
        try {
            URI uri = new URI(text.strip());
            if (uri.getScheme() == null
                    || !uri.getScheme().matches("(?i)(bolt|neo4j)(\\+s|\\+ssc)?")
                    || uri.getAuthority() == null) {
                throw new IllegalArgumentException("The Neo4j URI has no host, or an unknown scheme." + example);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("The Neo4j URI is malformed." + example);
        }
    }

    /** Without the query, which is not ours to show. */
    public String address() {
        return uri.getScheme() + "://" + uri.getAuthority();
    }

    @SuppressWarnings("deprecation") // The only way to keep the driver from logging each failed attempt.
    Driver open(@Nullable String secret) {
        Config.ConfigBuilder config = Config.builder()
                .withConnectionTimeout(CONNECT_SECONDS, TimeUnit.SECONDS)
                .withConnectionAcquisitionTimeout(CONNECT_SECONDS + 1, TimeUnit.SECONDS)
                .withMaxConnectionPoolSize(CONNECTIONS)
                .withEventLoopThreads(1)
                .withTelemetryDisabled(true)
                .withUserAgent("agent-dashboard")
                .withLogging(Logging.none());
        if (!trustAll && certificate == null) {
            return GraphDatabase.driver(
                    uri, secret == null ? AuthTokens.none() : AuthTokens.basic(user, secret), config.build());
        }
        if (!trustAll && !Files.isReadable(requireNonNull(certificate))) {
            throw new SourceException("The certificate for Neo4j cannot be read from " + certificate + ".");
        }
        config.withEncryption()
                .withTrustStrategy(
                        trustAll
                                ? Config.TrustStrategy.trustAllCertificates().withoutHostnameVerification()
                                : Config.TrustStrategy.trustCustomCertificateSignedBy(
                                        requireNonNull(certificate).toFile()));
        // The driver takes its trust from the scheme or from the configuration, and refuses both.
        URI plain = URI.create(uri.toString().replaceFirst("^(\\w+)\\+\\w+", "$1"));
        return GraphDatabase.driver(
                plain, secret == null ? AuthTokens.none() : AuthTokens.basic(user, secret), config.build());
    }

    @Override
    public String toString() {
        return address();
    }
}
