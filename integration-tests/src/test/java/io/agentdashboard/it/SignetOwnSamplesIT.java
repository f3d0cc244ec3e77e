package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.rest.internal.Values;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The pages, on samples in the shapes of later versions, with markup and credentials wherever they could be. */
class SignetOwnSamplesIT extends SignetPages {

    @Override
    SignetSamples samples() throws IOException {
        return SignetSamples.own();
    }

    @Test
    void aLaterVersionHasMorePanels() throws IOException {
        assertThat(panels().values())
                .hasSize(29)
                .allMatch(panel -> panel.get("problem").isNull());
        assertThat(dashboard.text("/services/signet"))
                .contains("Available 10.0.0", "Uptime 1 d 1 h", "<b>markup</b> Off");
        assertThat(dashboard.text("/services/signet?section=pipeline"))
                .contains("Joined two entities", "Tokens in 41,000");
        assertThat(dashboard.text("/services/signet?section=activity"))
                .contains("archivist", "Sorted the week's returns", "2 readings");
        assertThat(dashboard.text("/services/signet?section=inventory"))
                .contains("labels 7 6 1.5 s", "[hidden] was refused");
    }

    @Test
    void tagsAreReadInEveryForm() throws IOException {
        assertThat(dashboard.json("/memories").get("memories").findValues("tags"))
                .map(Values::texts)
                .containsExactly(List.of("a,b", "loans"), List.of(), List.of("hours", "loans"));
    }
}
