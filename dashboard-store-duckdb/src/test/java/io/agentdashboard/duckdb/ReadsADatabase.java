package io.agentdashboard.duckdb;

import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.Health;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that writes one database, and then reads it. */
abstract class ReadsADatabase {

    static final String RUNNING = Databases.session("s", "RUNNING", "2026-07-01 12:00:00");

    @TempDir
    Path folder;

    DuckDbSource source;

    @AfterEach
    void close() {
        source.close();
    }

    void read(String... statements) {
        Databases.writePerspt(folder.resolve("perspt.db"), statements);
        source = DuckDbSource.watch(folder.resolve("perspt.db"));
        await().until(() -> source.health().state() == Health.State.OK);
    }
}
