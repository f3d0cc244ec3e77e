package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;

/** Finds and drives the programs that tests run against. */
final class Tools {

    private Tools() {}

    /** Without it, a test fails in CI and is skipped elsewhere. */
    static Path require(Optional<Path> executable, String missing) {
        if (System.getenv("CI") != null) {
            assertThat(executable).as(missing).isPresent();
        }
        assumeTrue(executable.isPresent(), missing);
        return executable.get();
    }

    /** One of those that install-tools fetches. */
    static Path server(String name) {
        Path file = Path.of(System.getProperty("launcher.jar"))
                .resolveSibling("../../integration-tests/.servers/" + name)
                .normalize();
        return require(
                Optional.of(file).filter(Files::isExecutable), name + " is not installed. Run ./run-tests, on Linux.");
    }

    static Stream<Path> onPath(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator)).map(folder -> Path.of(folder, name));
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    /** STOP makes a server accept connections and never answer, until CONT. */
    static void signal(Process process, String name) throws IOException {
        run(List.of("sh", "-c", "kill -" + name + " " + process.pid()));
    }

    /** Returns what it prints. */
    static String run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(new File("/"))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    /** Waits for something that follows a poll or a pause. */
    static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(40)).pollDelay(Duration.ZERO).ignoreExceptions();
    }
}
