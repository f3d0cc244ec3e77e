package io.agentdashboard.it;

import io.agentdashboard.api.testing.internal.Story;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** One of each kind of store, with something in it: a database, a log, Neo4j, Qdrant, PostgREST and the two doubles. */
final class EveryStore implements AutoCloseable {

    final Path watched;
    final Path database;
    final Path log;
    final Neo4jProcess neo4j;
    final QdrantProcess qdrant;
    final PostgrestProcess postgrest;
    final SignetStub signet;

    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private final OllamaDouble ollama;

    EveryStore(Path home) throws Exception {
        watched = Files.createDirectories(home.resolve("watched"));
        database = watched.resolve("perspt.db");
        log = Story.log("main").writeTo(watched.resolve(".eventloom"));
        try (AgentProcess agent = new AgentProcess(database)) {
            agent.startSession("s", "A task").complete("s", "first", "A goal");
        }
        try {
            qdrant = keep(new QdrantProcess(home.resolve("qdrant")));
            postgrest = keep(new PostgrestProcess());
            neo4j = keep(new Neo4jProcess(home.resolve("neo4j")));
            signet = keep(new SignetStub(SignetSamples.own()));
            ollama = keep(new OllamaDouble());
            VectorStory.seed(qdrant);
            postgrest.sql(ContactsIT.ROWS);
            Neo4jSeeder.createSchema(neo4j);
            Neo4jSeeder.seed(neo4j, "main");
        } catch (Exception | Error e) {
            close();
            throw e;
        }
    }

    /** The launcher's command line for all of them. */
    ProcessBuilder command(Path home, String... more) throws IOException {
        ProcessBuilder command = Launched.command(
                home,
                "--duckdb=" + database,
                "--eventloom-path=" + log.getParent(),
                "--neo4j-uri=" + neo4j.uri(),
                "--qdrant-url=" + qdrant.url,
                "--ollama-url=" + ollama.url,
                "--supabase-url=" + postgrest.url,
                "--signet-url=" + signet.url);
        command.command().addAll(List.of(more));
        command.environment()
                .putAll(Map.of(
                        "NEO4J_PASSWORD", Neo4jProcess.PASSWORD,
                        "QDRANT_API_KEY", QdrantProcess.READ_KEY,
                        "SUPABASE_KEY", PostgrestProcess.jwt("reader")));
        return command;
    }

    @Override
    public void close() throws Exception {
        while (!running.isEmpty()) {
            running.pop().close();
        }
    }

    private <T extends AutoCloseable> T keep(T server) {
        running.push(server);
        return server;
    }
}
