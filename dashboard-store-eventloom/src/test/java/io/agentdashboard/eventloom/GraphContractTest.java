package io.agentdashboard.eventloom;

import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.testing.GraphSourceContract;
import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.api.testing.internal.Story;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

class GraphContractTest extends ReadsLogs implements GraphSourceContract {

    private final SealedLog main = Story.log("main");

    @BeforeEach
    void writeLogs() throws IOException {
        main.writeTo(folder);
        Story.log("main:1").writeTo(folder);
        await().until(() -> source().logs().size() == 2 && source().unsearchable(null) == 0);
    }

    @Override
    public String sessionId() {
        return "main";
    }

    @Override
    public String otherSessionId() {
        return "main:1";
    }

    @Override
    public void changeData() throws IOException {
        main.notes(1).writeTo(folder);
    }
}
