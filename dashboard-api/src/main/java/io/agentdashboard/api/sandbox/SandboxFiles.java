package io.agentdashboard.api.sandbox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is in a sandbox.
 *
 * @param origin where the list comes from
 * @param files in the order to show them
 * @param commands the shell commands that came with the changes
 * @param notes what a reader should know, such as why the list is empty or that it was cut
 */
public record SandboxFiles(Origin origin, List<Entry> files, List<String> commands, List<String> notes) {

    /** Where a list of files comes from. */
    public enum Origin {
        /** The sandbox's folder, as it is now. */
        FOLDER,
        /** Nowhere: the folder has vanished, as it does when the work ends. */
        VANISHED,
        /** What the store has kept. */
        STORE
    }

    /** How a file differs from the one that the sandbox started with. */
    public enum Change {
        NEW,
        MODIFIED,
        DELETED,
        MOVED,
        /** Written whole, over something that is not known. */
        WRITTEN,
        IDENTICAL
    }

    /**
     * A file.
     *
     * @param path relative, with forward slashes
     * @param change how it differs
     * @param movedFrom its earlier path, if it was moved
     */
    public record Entry(
            String path, Change change, @Nullable String movedFrom) {}

    public SandboxFiles {
        files = List.copyOf(files);
        commands = List.copyOf(commands);
        notes = List.copyOf(notes);
    }
}
