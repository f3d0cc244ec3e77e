package io.agentdashboard.duckdb.internal.sandbox;

import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import io.agentdashboard.duckdb.internal.perspt.Text;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * One sandbox beside its project. It is a partial copy, so a file that it lacks is not a deleted one. No symbolic link
 * below the project is ever followed, on either side.
 *
 * @param project the real path of the agent's workspace
 * @param root the real path of the sandbox
 */
record SandboxFolder(Path project, Path root) {

    private static final int MAX_ENTRIES = 5000;
    private static final long MAX_COMPARED_BYTES = 100_000_000;
    private static final Set<String> SKIPPED = Set.of(
            ".venv",
            "__pycache__",
            "node_modules",
            ".mypy_cache",
            ".pytest_cache",
            ".ruff_cache",
            "target",
            ".git",
            ".perspt");

    /** A branch id holds a node id, which a model chose. It may have slashes, but must lead only downwards. */
    static Optional<SandboxFolder> in(Path project, String session, String branch) {
        try {
            Path real = project.toRealPath();
            return session.contains("/")
                    ? Optional.empty()
                    : below(real, ".perspt/sandboxes/" + session + "/" + branch)
                            .filter(Files::isDirectory)
                            .map(root -> new SandboxFolder(real, root));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    static boolean holdsSession(Path project, String session) {
        try {
            return below(project.toRealPath(), ".perspt/sandboxes/" + session)
                    .filter(Files::isDirectory)
                    .filter(Files::isExecutable)
                    .isPresent();
        } catch (IOException e) {
            return false;
        }
    }

    /** Empty if the folder vanished meanwhile. */
    Optional<SandboxFiles> files() {
        Walk walk = walk();
        List<SandboxFiles.Entry> entries = new ArrayList<>();
        long allowance = MAX_COMPARED_BYTES;
        for (Map.Entry<String, BasicFileAttributes> file : walk.files.entrySet()) {
            boolean compare = file.getValue().size() <= allowance;
            allowance -= compare ? file.getValue().size() : 0;
            change(file.getKey(), file.getValue(), compare)
                    .ifPresent(change -> entries.add(new SandboxFiles.Entry(file.getKey(), change, null)));
        }
        List<String> notes = new ArrayList<>();
        if (walk.entries > MAX_ENTRIES) {
            notes.add("Only " + MAX_ENTRIES + " of its files and folders are looked at.");
        }
        if (walk.unnamed > 0) {
            notes.add("Not listed, for names that this locale cannot express: " + Text.count(walk.unnamed, "file")
                    + ". Try LC_ALL=C.UTF-8.");
        }
        return Files.isDirectory(root)
                ? Optional.of(new SandboxFiles(SandboxFiles.Origin.FOLDER, entries, List.of(), notes))
                : Optional.empty();
    }

    Optional<FileVersions> file(String path) {
        if (Arrays.stream(path.split("/", -1)).anyMatch(SandboxFolder::isSkipped)) {
            return Optional.empty();
        }
        return read(root, path)
                .map(after -> new FileVersions(read(project, path).orElse(null), after, null));
    }

    /** Covers the project's side too, since a change there changes the diff. */
    long fingerprint() {
        long fingerprint = 17;
        for (Map.Entry<String, BasicFileAttributes> file : walk().files.entrySet()) {
            File original = project.resolve(file.getKey()).toFile();
            fingerprint = 31 * fingerprint
                    + Objects.hash(
                            file.getKey(),
                            file.getValue().size(),
                            file.getValue().lastModifiedTime(),
                            original.length(),
                            original.lastModified());
        }
        return fingerprint;
    }

    private Optional<Change> change(String path, BasicFileAttributes copy, boolean compare) {
        Path original = below(project, path).filter(Files::isRegularFile).orElse(null);
        if (original == null) {
            return Optional.of(
                    Files.exists(project.resolve(path), LinkOption.NOFOLLOW_LINKS) ? Change.WRITTEN : Change.NEW);
        }
        try {
            if (Files.size(original) != copy.size()) {
                return Optional.of(Change.MODIFIED);
            }
            if (!compare) {
                return Optional.of(Change.WRITTEN);
            }
            return Optional.of(Files.mismatch(original, root.resolve(path)) < 0 ? Change.IDENTICAL : Change.MODIFIED);
        } catch (NoSuchFileException vanished) {
            return Optional.empty();
        } catch (IOException unreadable) {
            return Optional.of(Change.WRITTEN);
        }
    }

    private Walk walk() {
        Walk walk = new Walk(root);
        try {
            Files.walkFileTree(root, walk);
        } catch (IOException ignored) {
            // The agent is removing the folder; the caller checks whether it is still there.
        }
        return walk;
    }

    private static boolean isSkipped(String name) {
        return SKIPPED.contains(name) || name.endsWith(".pyc");
    }

    private static Optional<FileVersions.Content> read(Path base, String path) {
        return below(base, path).filter(Files::isRegularFile).flatMap(file -> {
            try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
                long size = Files.size(file);
                FileVersions.Content content = size > FileVersions.MAX_BYTES
                        ? new FileVersions.Content(size, null)
                        : FileVersions.Content.of(in.readNBytes(FileVersions.MAX_BYTES + 1));
                // Again, in case a folder on the way became a link between the check and the opening.
                return below(base, path).map(stillBelow -> content);
            } catch (AccessDeniedException e) {
                return Optional.of(new FileVersions.Content(file.toFile().length(), null));
            } catch (IOException vanished) {
                return Optional.empty();
            }
        });
    }

    /** What exists at a relative path, provided that getting there takes no link and no step up or in place. */
    private static Optional<Path> below(Path base, String relative) {
        try {
            if (Arrays.stream(relative.split("[/\\\\]", -1))
                    .anyMatch(name -> name.isEmpty() || name.equals(".") || name.equals(".."))) {
                return Optional.empty();
            }
            Path path = base.resolve(relative);
            return path.startsWith(base) && path.toRealPath().equals(path) ? Optional.of(path) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Collects the regular files, by relative path. */
    private static final class Walk extends SimpleFileVisitor<Path> {
        final Map<String, BasicFileAttributes> files = new TreeMap<>();
        int entries;

        /** Files whose names do not survive being turned into text and back. */
        int unnamed;

        private final Path root;

        Walk(Path root) {
            this.root = root;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root) && isSkipped(String.valueOf(folder.getFileName()))
                    ? FileVisitResult.SKIP_SUBTREE
                    : count();
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String path = root.relativize(file).toString().replace(File.separatorChar, '/');
            if (attributes.isRegularFile() && !isSkipped(String.valueOf(file.getFileName()))) {
                if (below(root, path).isPresent()) {
                    files.put(path, attributes);
                } else if (Files.exists(file)) {
                    unnamed++;
                }
            }
            return count();
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException vanished) {
            return FileVisitResult.CONTINUE;
        }

        private FileVisitResult count() {
            return ++entries > MAX_ENTRIES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
        }
    }
}
