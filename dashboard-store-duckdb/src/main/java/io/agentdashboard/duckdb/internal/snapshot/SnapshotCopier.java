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
    private long baseGeneration;

    /**
     * A database in a folder of its own.
     *
     * @param mainFile the same for copies that share their main file
     */
    record Copy(Path path, long mainFile, LogDigest log) {}

    SnapshotCopier(WatchedFile file, Path parent) {
        this.file = file;
        this.parent = parent;
    }

    /** Nothing if a checkpoint got in the way. */
    Optional<Copy> copy(WatchedFile.Version version) throws IOException {
        Path root = root();
        Path target =
                Files.createDirectory(root.resolve(Long.toString(++generation))).resolve(NAME);
        boolean consistent = false;
        LogDigest log;
        try {
            log = copyFiles(version, root.resolve(NAME), target);
            consistent = file.stillExtends(version);
        } catch (NoSuchFileException checkpointRemovedTheLog) {
            return Optional.empty();
        } finally {
            if (!consistent) {
                forgetMainFile();
                PrivateFolder.delete(requireNonNull(target.getParent()));
            }
        }
        return consistent ? Optional.of(new Copy(target, baseGeneration, log)) : Optional.empty();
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

    private LogDigest copyFiles(WatchedFile.Version version, Path shared, Path target) throws IOException {
        // The log goes first: a large insert puts its blocks in the main file and then names them in the log.
        LogDigest log = version.log() == null
                ? LogDigest.NO_LOG
                : WatchedFile.copyLog(version.log(), target.resolveSibling(NAME + ".wal"));
        WatchedFile.Version afterLog = file.version();
        if (base == null || !base.sameMainFile(afterLog)) {
            forgetMainFile();
            file.copyMain(shared);
            base = afterLog;
            baseGeneration = generation;
        }
        try {
            Files.createLink(target, shared);
        } catch (UnsupportedOperationException | FileSystemException noHardLinks) {
            Files.copy(shared, target);
        }
        return log;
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
