package io.agentdashboard.duckdb.internal.snapshot;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;

/**
 * POSIX drops all of a process's locks on a file when any of its handles on that file is closed. Reading a database
 * that this JVM is writing would so let a second writer in. Only Linux lets us see that coming.
 */
final class OwnWriterGuard {

    private static final Path OWN_HANDLES = Path.of("/proc/self/fd");

    private OwnWriterGuard() {}

    static void refuseIfOpenForWriting(Path file) throws IOException {
        if (!Files.isDirectory(OWN_HANDLES)) {
            return;
        }
        Path real = file.toRealPath();
        try (DirectoryStream<Path> handles = Files.newDirectoryStream(OWN_HANDLES)) {
            for (Path handle : handles) {
                if (writes(handle, real)) {
                    throw new UnusableFileException(
                            file + " is open for writing in this same process, where reading it would drop the writer's"
                                    + " lock. Use DuckDbSource.sharing(connection) instead.");
                }
            }
        }
    }

    private static boolean writes(Path handle, Path file) {
        try {
            // The link's own permissions mirror the mode that the file was opened in.
            return Files.readSymbolicLink(handle).equals(file)
                    && Files.getPosixFilePermissions(handle, LinkOption.NOFOLLOW_LINKS)
                            .contains(PosixFilePermission.OWNER_WRITE);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
