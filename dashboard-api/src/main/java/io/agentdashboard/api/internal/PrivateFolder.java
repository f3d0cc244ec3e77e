package io.agentdashboard.api.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * An owner-only temporary folder. Its owner holds a lock on a file inside, so that a later process can tell a dead
 * process's folder from a live one's, even across containers that share a temporary folder.
 */
public final class PrivateFolder implements AutoCloseable {

    private static final String LOCK_FILE = "owner.lock";

    /** The start time sets this process apart from an earlier one with the same id, as every container's is 1. */
    private static final String PROCESS = ProcessHandle.current().pid() + "-"
            + ProcessHandle.current()
                    .info()
                    .startInstant()
                    .orElse(Instant.EPOCH)
                    .toEpochMilli() + "-";

    private final Path path;
    private final FileChannel lock;

    private PrivateFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates a folder, and removes those for the same purpose that dead processes left beside it. */
    public static PrivateFolder create(Path parent, String purpose) throws IOException {
        String prefix = "agent-dashboard-" + purpose + "-";
        Path path = Files.createTempDirectory(parent, prefix + PROCESS);
        // Locked before it gets its name, so that no sweep finds it unlocked.
        Path unnamed = path.resolve("new.lock");
        FileChannel lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        PrivateFolder folder = new PrivateFolder(path, lock);
        try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, prefix + "*")) {
            lock.lock();
            Files.move(unnamed, path.resolve(LOCK_FILE));
            for (Path other : others) {
                // Trying a lock that this process holds would release it.
                if (!other.getFileName().toString().startsWith(prefix + PROCESS) && isAbandoned(other, path)) {
                    delete(other);
                }
            }
        } catch (IOException e) {
            folder.close();
            throw e;
        }
        return folder;
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException ignored) {
            // The folder goes either way.
        }
        delete(path);
    }

    /** Removes what it can, following no link. Whatever stays is swept by a later process. */
    public static void delete(Path tree) {
        try (Stream<Path> paths = Files.walk(tree)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException ignored) {
            // Already gone, or not ours to remove.
        }
    }

    private static boolean isAbandoned(Path other, Path own) {

        try {
            if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(other).equals(Files.getOwner(own))) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(other.resolve(LOCK_FILE), StandardOpenOption.WRITE)) {
                return channel.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException inUse) {
            return false;
        }
    }
}
