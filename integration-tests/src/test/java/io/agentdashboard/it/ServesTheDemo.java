package io.agentdashboard.it;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.core.Dashboard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one demo, which has something on every page. */
abstract class ServesTheDemo {

    @TempDir
    static Path home;

    static Launched demo;

    /** One address of each built-in route, with the parameters that it cannot do without. */
    static List<String> addresses;

    @BeforeAll
    static void start() throws IOException {
        demo = new Launched(home, "demo");
        Tools.soon().until(() -> !demo.page("/api/status").contains("\"loading\""));
        Tools.soon()
                .until(() ->
                        demo.json("/sessions?status=partial").get("sessions").size() == 1);
        String run = demo.json("/sessions?status=partial")
                .at("/sessions/0/session_id")
                .asText();
        String other = demo.json("/sessions?status=failed")
                .at("/sessions/0/session_id")
                .asText();
        JsonNode memory = demo.json("/memories").at("/memories/0");
        Map<String, String> values = Map.of(
                "/sessions/\\{\\w+}/events/\\{\\w+}",
                "/sessions/tampered-review/events/3",
                "/sessions/\\{\\w+}/llm/\\{\\w+}",
                "/sessions/" + run + "/llm/"
                        + demo.json("/sessions/" + run + "/llm")
                                .at("/calls/0/id")
                                .asText(),
                "/memories/.+",
                "/memories/" + memory.get("collection").asText() + "/"
                        + memory.get("id").asText(),
                "/contacts/.+",
                "/contacts/" + demo.json("/contacts").at("/contacts/0/id").asText(),
                "/services/.+",
                "/services/sample-service",
                "^/(checkout.*|search|find|graph/search)$",
                "$0?query=test&q=test",
                "^/graph/(neighborhood|path-to-event)$",
                "$0?node_id=coder",
                "^/compare$",
                "$0?a=" + run + "&b=" + other);
        addresses = Stream.concat(
                        Dashboard.builder().build().views().stream().map(ViewModule::path),
                        Stream.of(
                                "/sessions/tampered-review",
                                "/graph?view=links",
                                "/sessions/{id}/dag?node=webvtt&step=12"))
                .map(path -> values.entrySet().stream()
                        .reduce(
                                path,
                                (filled, value) -> filled.replaceFirst(value.getKey(), value.getValue()),
                                (a, b) -> b)
                        .replaceFirst("\\{\\w+}", run))
                .distinct()
                .toList();
    }

    @AfterAll
    static void stop() {
        demo.close();
    }
}
