package io.agentdashboard.eventloom.internal.follow;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.log.SkippedFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * The files at a path that may be logs. Nothing else in a folder is ever opened.
 *
 * @param files by name
 */
record Listing(List<Path> files, List<SkippedFile> skipped) {

    private static final String SUFFIX = ".jsonl";

    /** The path is a folder, or one log of any name. */
    static Listing of(Path path) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class);
        if (kind.isDirectory()) {
            return ofFolder(path);
        }
        if (!kind.isRegularFile()) {
            return refusing(path, "It is neither a regular file nor a folder.");
        }
        return holdsKeys(path) || holdsKeys(path.toRealPath())
                ? refusing(path, "It holds keys, so it is never opened.")
                : new Listing(List.of(path), List.of());
    }

    static String idOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }

    private static Listing ofFolder(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        List<SkippedFile> skipped = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "?*" + SUFFIX)) {
            for (Path entry : entries) {
                if (Files.isSymbolicLink(entry)) {
                    skipped.add(new SkippedFile(
                            entry.toString(),
                            "It is a symbolic link, which is not followed. Name the log itself.",
                            false));
                } else if (!holdsKeys(entry)
                        && Files.readAttributes(entry, BasicFileAttributes.class)
                                .isRegularFile()) {
                    files.add(entry);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw requireNonNull(e.getCause());
        } catch (NoSuchFileException removedMeanwhile) {
            return of(folder);
        }
        files.sort(Comparator.comparing(Listing::idOf));
        return new Listing(files, skipped);
    }

    private static boolean holdsKeys(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.startsWith("__erasure_") || name.endsWith(".key");
    }

    private static Listing refusing(Path file, String reason) {
        return new Listing(List.of(), List.of(new SkippedFile(file.toString(), reason, true)));
    }
}
