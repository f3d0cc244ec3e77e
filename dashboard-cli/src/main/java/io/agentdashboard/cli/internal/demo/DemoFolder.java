package io.agentdashboard.cli.internal.demo;

import io.agentdashboard.api.internal.PrivateFolder;
import java.nio.file.Path;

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
        PrivateFolder.delete(path);
    }
}
