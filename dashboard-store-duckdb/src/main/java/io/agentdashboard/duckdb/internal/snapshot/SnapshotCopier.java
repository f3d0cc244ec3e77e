package io.agentdashboard.duckdb.internal.snapshot;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.internal.PrivateFolder;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes consistent copies of a database and its log. The main file is copied only when it has changed; each copy is
 * a hard link to it beside a log of its own. Not thread-safe.
 */
final class SnapshotCopier implements AutoCloseable {

    private static final String NAME = "snapshot.db";

    private final WatchedFile file;
    private final Path parent;
    private @Nullable PrivateFolder folder;
    private WatchedFile.@Nullable Version base;
    private long generation;

    SnapshotCopier(WatchedFile file, Path parent) {
        this.file = file;
        this.parent = parent;
    }

    /** The database in a new folder of its own, or nothing if a checkpoint got in the way. */
    Optional<Path> copy(WatchedFile.Version version) throws IOException {
        Path root = root();
        Path target =
                Files.createDirectory(root.resolve(Long.toString(++generation))).resolve(NAME);
        boolean consistent = false;
        try {
            copyFiles(version, root.resolve(NAME), target);
            consistent = file.stillExtends(version);
        } catch (NoSuchFileException checkpointRemovedTheLog) {
            return Optional.empty();
        } finally {
            if (!consistent) {
                forgetMainFile();
                PrivateFolder.delete(requireNonNull(target.getParent()));
            }
        }
        return consistent ? Optional.of(target) : Optional.empty();
    }

    /** Makes the next copy start afresh. */
    void forgetMainFile() {
        base = null;
        if (folder != null) {
            PrivateFolder.delete(folder.path().resolve(NAME));
        }
    }

    @Override
    public void close() {
        if (folder != null) {
            folder.close();
            folder = null;
        }
    }

    private void copyFiles(WatchedFile.Version version, Path shared, Path target) throws IOException {
        // The log goes first: a large insert puts its blocks in the main file and then names them in the log.
        if (version.log() != null) {
            WatchedFile.copyLog(version.log(), target.resolveSibling(NAME + ".wal"));
        }
        WatchedFile.Version afterLog = file.version();
        if (base == null || !base.sameMainFile(afterLog)) {
            forgetMainFile();
            file.copyMain(shared);
            base = afterLog;
        }
        try {
            Files.createLink(target, shared);
        } catch (UnsupportedOperationException | FileSystemException noHardLinks) {
            Files.copy(shared, target);
        }
    }

    private Path root() throws IOException {
        // The system may clean its temporary folder under a long-running dashboard.
        if (folder == null || !Files.isDirectory(folder.path())) {
            close();
            base = null;
            folder = PrivateFolder.create(parent, "snapshots");
        }
        return folder.path();
    }
}
