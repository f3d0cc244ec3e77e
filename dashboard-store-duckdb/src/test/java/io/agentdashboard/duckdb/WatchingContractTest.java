package io.agentdashboard.duckdb;

import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.Health;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

class WatchingContractTest implements EveryContract {

    @TempDir
    Path folder;

    private DuckDbSource source;

    @BeforeEach
    void open() {
        ContractData.write(folder.resolve("perspt.db"));
        source = DuckDbSource.watch(folder.resolve("perspt.db"));
        await().until(() -> source.health().state() == Health.State.OK);
    }

    @AfterEach
    void close() {
        source.close();
    }

    @Override
    public DuckDbSource source() {
        return source;
    }

    @Override
    public void changeData() {
        Databases.write(folder.resolve("perspt.db"), ContractData.CHANGE);
    }
}
