package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The launcher on all of the independent perspt samples, with their sessions under short names. */
final class SampleSessions implements AutoCloseable {

    static final Map<String, String> IDS = Map.of(
            "completed", "b1ccedbf-affd-40bc-89c2-d60ad9893328",
            "partial", "e0923574-f4c6-4f60-9c0a-743735de9d2b",
            "failed", "ae96ddfe-2fa9-41cf-a558-02469d4a30d4",
            "aborted", "faef10c1-ead6-4e30-aec7-3b0e6a7569f9",
            "killed", "9fb9756b-fd36-4da0-b877-cccfe35871df",
            "old", "ae9f9006-8ec6-40da-b375-259494f28624",
            "v058", "c93fe709-3a74-4d73-9a94-4f4b30b53cf1",
            "ledger", "2fa73207-2377-41aa-8462-ebfc5f915ef0");

    final Launched dashboard;
    private final Path watched;
    private final Map<Path, String> before;

    SampleSessions(Path home) throws Exception {
        watched = home.resolve("samples");
        List<String> arguments = new ArrayList<>();
        for (String name : List.of("classic", "killed", "old", "v058", "ledger")) {
            arguments.addAll(List.of("--duckdb", Folders.sample(name, watched).toString()));
        }
        before = Folders.fingerprint(watched);
        // Far from the samples' zone, which must not matter.
        dashboard = new Launched(home, Map.of("TZ", "Asia/Kathmandu"), arguments.toArray(String[]::new));
    }

    static Stream<JsonNode> each(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    JsonNode json(String session, String tab) throws IOException {
        return dashboard.json("/sessions/" + IDS.get(session) + tab);
    }

    String text(String session, String tab) {
        return dashboard.text("/sessions/" + IDS.get(session) + tab);
    }

    /** Also checks that looking changed nothing. */
    @Override
    public void close() throws IOException, GeneralSecurityException {
        dashboard.close();
        assertThat(Folders.fingerprint(watched)).isEqualTo(before);
        assertThat(dashboard.errors()).isEmpty();
    }
}
