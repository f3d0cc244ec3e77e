package io.agentdashboard.eventloom;

import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.testing.RecallSourceContract;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

class ContractTest extends ReadsLogs implements RecallSourceContract {

    private final SealedLog main = new SealedLog("main");

    /** With times that repeat, within a log and across logs, and that go backwards. */
    @BeforeEach
    void writeLogs() throws IOException {
        main.notes(4)
                .at(SealedLog.START.plusSeconds(2))
                .notes(2)
                .at(SealedLog.START.minusSeconds(9))
                .addLegacy("hook.stop", "bot", "{}")
                .writeTo(folder);
        new SealedLog("a").notes(5).writeTo(folder);
        new SealedLog("z").notes(5).writeTo(folder);
        new SealedLog("empty").writeTo(folder);
        await().until(() -> source().unsearchable(null) == 0);
    }

    @Override
    public void changeData() throws IOException {
        main.addLegacy("hook.stop", "bot", "{}").writeTo(folder);
    }
}
