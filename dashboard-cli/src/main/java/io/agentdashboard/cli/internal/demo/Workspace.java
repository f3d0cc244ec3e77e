package io.agentdashboard.cli.internal.demo;

import io.agentdashboard.api.internal.PrivateFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A simulated project on disk, with its sandboxes where perspt keeps them. */
record Workspace(Path project, String session) {

    private static final String INDEX = "src/__init__.py";
    private static final String MANIFEST = "pyproject.toml";

    void create(List<Scenario.Node> plan) {
        PrivateFolder.delete(project);
        write(project.resolve(MANIFEST), "[project]\nname = \"" + project.getFileName() + "\"\nversion = \"0.1.0\"\n");
        write(project.resolve(INDEX), "\"\"\"The package.\"\"\"\n\n__version__ = \"0.1.0\"\n__all__ = []\n");
        // Half of the modules exist already, so that the sandboxes have changed files as well as new ones.
        for (int i = 1; i < plan.size(); i += 2) {
            write(project.resolve(plan.get(i).file()), new Drafts(plan.get(i)).source(-1));
        }
    }

    void openSandbox(String branch) {
        List.of(MANIFEST, INDEX).forEach(file -> write(sandbox(branch).resolve(file), read(project.resolve(file))));
    }

    void edit(String branch, Scenario.Node node, int round) {
        write(sandbox(branch).resolve(node.file()), new Drafts(node).source(round));
        String index = read(project.resolve(INDEX));
        write(
                sandbox(branch).resolve(INDEX),
                index.replace("]\n", (index.contains("[]") ? "\"" : ", \"") + node.id() + "\"]\n"));
    }

    void merge(String branch, Scenario.Node node) {
        List.of(node.file(), INDEX)
                .forEach(file ->
                        write(project.resolve(file), read(sandbox(branch).resolve(file))));
    }

    void removeSandbox(String branch) {
        PrivateFolder.delete(sandbox(branch));
    }

    private Path sandbox(String branch) {
        return project.resolve(".perspt/sandboxes").resolve(session).resolve(branch);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Path file, String content) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
