package io.agentdashboard.it;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one launcher on the samples. */
abstract class ServesTheSamples {

    @TempDir
    static Path home;

    static SampleSessions samples;

    @BeforeAll
    static void start() throws Exception {
        samples = new SampleSessions(home);
    }

    @AfterAll
    static void stop() throws Exception {
        if (samples != null) {
            samples.close();
            samples = null;
        }
    }
}
