package io.agentdashboard.neo4j.internal.launcher;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import io.agentdashboard.neo4j.Neo4jSource;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Opens the Neo4j that is named, with Zaxy's variables and defaults. It adds to the logs, and displaces no source. */
public final class Neo4jProvider implements DataSourceProvider {

    private static final Option URI =
            text("uri", "URI", "A Neo4j that holds the memory graph, such as bolt://localhost:7687.");
    private static final Option USER = text("user", "NAME", "Who logs in to Neo4j. Default: neo4j.");
    private static final Option DATABASE = text("database", "NAME", "The database in Neo4j. Default: the user's own.");
    private static final Option PASSWORD =
            Option.secret("neo4j-password", "The password for Neo4j.").withVariable("NEO4J_PASSWORD");
    private static final Option PASSWORD_FILE = Option.path(
                    "neo4j-password-file", "FILE", "A file that holds that password.")
            .withVariable("NEO4J_PASSWORD_FILE");
    private static final Option CA_CERT = Option.path("neo4j-ca-cert", "FILE", "Use TLS, and trust this certificate.")
            .withVariable("NEO4J_CA_CERT");
    private static final Option TRUST_ALL =
            text("trust-all", "true|false", "Use TLS, and trust any certificate. Default: false.");
    /** The one that Zaxy sets Neo4j up with. */
    private static final String USUAL_PASSWORD = "testpassword";

    @Override
    public List<Option> options() {
        return List.of(URI, USER, DATABASE, PASSWORD, PASSWORD_FILE, CA_CERT, TRUST_ALL);
    }

    @Override
    public List<DataSource> open(Settings settings) {
        return List.of();
    }

    @Override
    public List<DataSource> openCompanions(Settings settings) {
        Function<Option, Optional<String>> value = option -> settings.value(option.name());
        Neo4jSource.Builder builder = value.apply(URI).map(Neo4jSource::builder).orElse(null);
        if (builder == null) {
            return List.of();
        }
        value.apply(USER).ifPresent(builder::user);
        value.apply(DATABASE).ifPresent(builder::database);
        builder.password(value.apply(PASSWORD).orElse(USUAL_PASSWORD));
        value.apply(PASSWORD_FILE)
                .filter(file -> value.apply(PASSWORD).isEmpty())
                .map(Path::of)
                .ifPresent(builder::passwordFile);
        value.apply(CA_CERT).map(Path::of).ifPresent(builder::trust);
        String trustAll = value.apply(TRUST_ALL).orElse("false").strip();
        if (trustAll.matches("(?i)true|1|yes|on")) {
            builder.trustAll();
        } else if (!trustAll.matches("(?i)false|0|no|off")) {
            throw new IllegalArgumentException("--neo4j-trust-all: '" + trustAll + "' is neither true nor false.");
        }
        return List.of(builder.connect());
    }

    private static Option text(String name, String label, String description) {
        return Option.text("neo4j-" + name, label, description)
                .withVariable("NEO4J_" + name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
