package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;

/** A real Neo4j in a process of its own, with a login, and a connection that may write. */
final class Neo4jProcess implements AutoCloseable {

    static final String PASSWORD = "s3cret-for-the-graph";

    final int port;

    private final Path home;
    private Process process;
    private Driver driver;

    Neo4jProcess(Path home) throws IOException {
        this.home = home;
        port = Tools.freePort();
        start();
    }

    /** With an empty database. */
    void start() throws IOException {
        Path built = Path.of(System.getProperty("launcher.jar"))
                .resolveSibling("../../neo4j-test-server/target")
                .normalize();
        Path errors = Files.createDirectories(home).resolve("errors.log");
        process = new ProcessBuilder(
                        Launched.JAVA,
                        "-Xmx1g",
                        "-cp",
                        built.resolve("test-classes")
                                + File.pathSeparator
                                + Files.readString(built.resolve("classpath.txt")),
                        "io.agentdashboard.testserver.TestServer",
                        home.toString(),
                        "" + port,
                        PASSWORD)
                .redirectError(errors.toFile())
                .start();
        assertThat(process.inputReader().lines().anyMatch("ready"::equals))
                .as("Neo4j exited: %s", Files.readString(errors))
                .isTrue();
        driver = GraphDatabase.driver(uri(), AuthTokens.basic("neo4j", PASSWORD));
    }

    String uri() {
        return "bolt://127.0.0.1:" + port;
    }

    List<Record> run(String cypher, Map<String, Object> parameters) {
        try (var session = driver.session()) {
            return session.run(cypher, parameters).list();
        }
    }

    /** STOP makes it accept connections and never answer, until CONT. */
    void signal(String name) throws IOException {
        Tools.signal(process, name);
    }

    @Override
    public void close() {
        driver.close();
        process.destroyForcibly().onExit().join();
    }
}
