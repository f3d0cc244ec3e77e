package io.agentdashboard.duckdb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxFolderTest extends ReadsADatabase {

    private static final String BRANCH = "branch_a b/é_1";
    private static final String SANDBOX = "work/.perspt/sandboxes/s/" + BRANCH + "/";

    @BeforeEach
    void writeFiles() throws IOException {
        write("outside.txt", "private");
        write("work/only-in-workspace.txt", "private");
        write("work/.perspt/sandboxes/other/b/file.txt", "private");
        write("work/same.txt", "same");
        write("work/src/changed.txt", "old");
        write(SANDBOX + "same.txt", "same");
        write(SANDBOX + "src/changed.txt", "new");
        write(SANDBOX + "target/built.txt", "skipped");
    }

    @Test
    void listsWhatDiffersFromTheWorkspaceAndCallsNothingDeleted() {
        active("work", BRANCH);
        assertThat(source.files("s", BRANCH).files())
                .extracting(SandboxFiles.Entry::path, SandboxFiles.Entry::change)
                .containsExactly(tuple("same.txt", Change.IDENTICAL), tuple("src/changed.txt", Change.MODIFIED));
        FileVersions versions = source.file("s", BRANCH, "src/changed.txt").orElseThrow();
        assertThat(Stream.of(versions.before(), versions.after())
                        .map(content -> UTF_8.decode(content.bytes()).toString()))
                .containsExactly("old", "new");
    }

    @Test
    void noPathOrLinkLeadsOutOfTheSandbox() throws IOException {
        Files.createSymbolicLink(folder.resolve(SANDBOX + "link.txt"), folder.resolve("outside.txt"));
        Files.createSymbolicLink(folder.resolve(SANDBOX + "linked"), folder);
        active("work", BRANCH);
        assertThat(source.files("s", BRANCH).files()).hasSize(2);
        for (String path : List.of(
                "link.txt",
                "linked/outside.txt",
                "../../../other/b/file.txt",
                "src/../../../../../../../outside.txt",
                "..\\..\\x",
                folder.resolve("outside.txt").toString(),
                "only-in-workspace.txt",
                "target/built.txt",
                "./same.txt",
                "src")) {
            assertThat(source.file("s", BRANCH, path)).as(path).isEmpty();
        }
    }

    @Test
    void aLinkInTheWorkspaceIsNotReadAsTheEarlierVersion() throws IOException {
        Files.createSymbolicLink(folder.resolve("work/trap.txt"), folder.resolve("outside.txt"));
        write(SANDBOX + "trap.txt", "private");
        active("work", BRANCH);
        assertThat(source.file("s", BRANCH, "trap.txt").orElseThrow().before()).isNull();
        assertThat(source.files("s", BRANCH).files())
                .contains(new SandboxFiles.Entry("trap.txt", Change.WRITTEN, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../other/b", "../../../..", "/", ".", "linked"})
    void noStoredBranchIdLeadsOutOfItsSession(String branch) throws IOException {
        Files.createSymbolicLink(folder.resolve("work/.perspt/sandboxes/s/linked"), folder);
        active("work", branch);
        assertThat(source.files("s", branch).files()).isEmpty();
        assertThat(source.file("s", branch, "outside.txt")).isEmpty();
        assertThat(source.file("s", BRANCH, "same.txt"))
                .as("a branch that the database does not know")
                .isEmpty();
    }

    @Test
    void aProjectIsFoundOneFolderDown() {
        active(folder.toString(), BRANCH);
        assertThat(source.files("s", BRANCH).files()).hasSize(2);
    }

    @Test
    void theWorkspaceComesBeforeTheDatabasesFolder() throws IOException {
        write("elsewhere/" + SANDBOX + "theirs.txt", "");
        active("work", BRANCH);
        assertThat(source.withWorkspace(folder.resolve("elsewhere"))
                        .files("s", BRANCH)
                        .files())
                .extracting(SandboxFiles.Entry::path)
                .containsExactly("theirs.txt");
    }

    @Test
    void aMissingWorkspaceIsNotMistakenForAFinishedBranch() {
        active("/no/such/folder", BRANCH);
        assertThat(source.files("s", BRANCH).notes()).singleElement().asString().contains("--workspace");
    }

    @Test
    void norIsOneThatHasBeenMovedAway() throws IOException {
        active("work", BRANCH);
        source.files("s", BRANCH);
        Files.move(folder.resolve("work"), folder.resolve("moved"));
        assertThat(source.files("s", BRANCH).notes()).singleElement().asString().contains("--workspace");
    }

    @Test
    void theRevisionFollowsTheFilesUntilTheFolderVanishes() throws IOException {
        active("work", BRANCH);
        source.files("s", BRANCH);
        long first = source.revision();
        write(SANDBOX + "added.txt", "new");
        long second = await().until(source::revision, revision -> revision != first);
        Files.move(folder.resolve(SANDBOX), folder.resolve("gone"));
        await().until(source::revision, revision -> revision != second);
        assertThat(source.files("s", BRANCH).origin()).isEqualTo(SandboxFiles.Origin.VANISHED);
        assertThat(source.file("s", BRANCH, "added.txt")).isEmpty();
    }

    private void active(String workingDirectory, String branch) {
        read(
                RUNNING,
                "UPDATE sessions SET working_dir = '" + workingDirectory + "'",
                Databases.insert(
                        "provisional_branches", "node_id, branch_id, state", "'n', '" + branch + "', 'active'"));
    }

    private void write(String path, String content) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), content);
    }
}
