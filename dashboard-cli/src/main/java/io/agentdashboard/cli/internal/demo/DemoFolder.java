package io.agentdashboard.cli.internal.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The temporary folder that holds everything the demo writes. */
record DemoFolder(Path path) {

    Path database() {
        return path.resolve("perspt.db");
    }

    Path logs() {
        return project("storefront").resolve(".eventloom");
    }

    Path project(String name) {
        return path.resolve("projects").resolve(name);
    }

    void delete() {
        delete(path);
    }

    static void delete(Path tree) {
        try (Stream<Path> paths = Files.walk(tree)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException ignored) {
            // The dashboard and the agent both try, and one of them comes second.
        }
    }
}
