package io.agentdashboard.duckdb.internal.snapshot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the file system says about a file without opening it.
 *
 * @param path where it is
 * @param key its identity, where the file system has one
 * @param size its length
 * @param modified when it was last written
 */
record FileStamp(Path path, @Nullable Object key, long size, Instant modified) {

    /** The stamp of a file, or null if there is none. */
    static @Nullable FileStamp of(Path path) throws IOException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new UnusableFileException(path + " is not a regular file. Name the database file itself.");
            }
            return new FileStamp(
                    path,
                    attributes.fileKey(),
                    attributes.size(),
                    attributes.lastModifiedTime().toInstant());
        } catch (NoSuchFileException e) {
            return null;
        }
    }
}
