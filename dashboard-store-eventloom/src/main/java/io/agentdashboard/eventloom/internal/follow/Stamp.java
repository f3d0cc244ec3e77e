package io.agentdashboard.eventloom.internal.follow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the file system says of a file. If it is the same, so are the bytes, unless they changed within its tick.
 *
 * @param changed unlike the time of modification, a program cannot set it back; null where there is none
 */
record Stamp(
        long size,
        FileTime modified,
        @Nullable Object changed,
        @Nullable Object key) {

    /** The coarsest tick of any file system. */
    static final Duration TICK = Duration.ofSeconds(2);

    static Stamp of(Path file) throws IOException {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> found =
                Files.readAttributes(file, (unix ? "unix:ctime," : "") + "size,lastModifiedTime,fileKey");
        return new Stamp(
                (Long) requireNonNull(found.get("size")),
                (FileTime) requireNonNull(found.get("lastModifiedTime")),
                found.get("ctime"),
                found.get("fileKey"));
    }

    /** Whether this looks like an append to that. */
    boolean grewFrom(Stamp earlier) {
        return size > earlier.size && Objects.equals(key, earlier.key);
    }

    boolean isFresh() {
        return modified.toInstant().plus(TICK).isAfter(Instant.now());
    }
}
