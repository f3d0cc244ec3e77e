package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxSource;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a {@link SandboxSource} must do. One sandbox must have a file. */
public interface SandboxSourceContract extends RunSourceContract {

    @Override
    SandboxSource source();

    @Test
    default void sandboxesPageAndGiveTheirListedFilesAndNoOthers() {
        int files = 0;
        for (Run run : allRuns()) {
            assertEquals(Optional.empty(), source().sandbox(run.id(), "../.."));
            for (Sandbox sandbox :
                    Paging.check((after, limit) -> source().sandboxes(run.id(), after, limit), Sandbox::id)) {
                assertEquals(
                        Optional.of(sandbox.state()),
                        source().sandbox(run.id(), sandbox.id()).map(Sandbox::state));
                for (SandboxFiles.Entry file :
                        source().files(run.id(), sandbox.id()).files()) {
                    assertTrue(
                            source().file(run.id(), sandbox.id(), file.path()).isPresent(),
                            file.path() + " is listed but not given");
                    files++;
                }
                for (String path :
                        List.of("", "no such file", "..", "../".repeat(20) + "etc/hosts", "/etc/hosts", "a\0b")) {
                    assertEquals(Optional.empty(), source().file(run.id(), sandbox.id(), path), path);
                }
            }
        }
        assertTrue(files > 0, "give one sandbox a file");
    }
}
