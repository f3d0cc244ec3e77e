package io.agentdashboard.api.sandbox;

import io.agentdashboard.api.run.RunSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The capability of showing a run's changes to files. Ids and paths are outside text, straight from a URL: none may
 * lead to a file that {@link #files} does not list. The dashboard itself withholds files that look like secrets.
 */
public interface SandboxSource extends RunSource {

    /**
     * A run's sandboxes, newest first. They may leave out their {@link Sandbox#reason() reason}.
     *
     * @param after the id of the last one of the page before, or null to start with the newest
     * @param limit the most to return
     */
    List<Sandbox> sandboxes(String runId, @Nullable String after, int limit);

    Optional<Sandbox> sandbox(String runId, String sandboxId);

    /** The files of a sandbox that {@link #sandbox} found. */
    SandboxFiles files(String runId, String sandboxId);

    /** One of those files, or empty if there is none at that path. */
    Optional<FileVersions> file(String runId, String sandboxId, String path);
}
