package io.agentdashboard.duckdb.internal.sandbox;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.SandboxFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a sandbox's folder, which perspt does not record, and notices changes in those being looked at. */
public final class SandboxFolders {

    private static final int MAX_SUBFOLDERS = 1000;
    private static final int MAX_WATCHED = 16;

    /** An open page reads its sandbox again on every heartbeat, well within this. */
    private static final Duration WATCH_FOR = Duration.ofSeconds(30);

    private static final Duration SCAN_PAUSE = Duration.ofMillis(250);

    private record Watched(Run run, String branch) {}

    private final @Nullable Path workspace;
    private final @Nullable Path databaseFolder;
    private final Map<Watched, Instant> watched = new ConcurrentHashMap<>();

    /** The project in which each session's sandboxes were found. */
    private final Map<String, Path> seen = new ConcurrentHashMap<>();

    private Instant nextScan = Instant.EPOCH;
    private long revision;

    /** A relative working directory is resolved against the workspace, and then against the database's folder. */
    public SandboxFolders(@Nullable Path workspace, @Nullable Path databaseFolder) {
        this.workspace = workspace;
        this.databaseFolder = databaseFolder;
    }

    public @Nullable Path workspace() {
        return workspace;
    }

    public SandboxFiles files(Run run, String branch) {
        if (watched.size() >= MAX_WATCHED) {
            watched.entrySet().stream()
                    .min(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .ifPresent(watched::remove);
        }
        Watched key = new Watched(
                Run.builder(run.id(), "", RunStatus.RUNNING)
                        .folder(run.folder())
                        .build(),
                branch);
        watched.put(key, Instant.now());
        Optional<SandboxFolder> folder = find(run, branch);
        folder.ifPresent(found -> seen.put(run.id(), found.project()));
        return folder.flatMap(SandboxFolder::files).orElseGet(() -> missing(run));
    }

    public Optional<FileVersions> file(Run run, String branch, String path) {
        return find(run, branch).flatMap(folder -> folder.file(path));
    }

    /** Changes when a file does in a sandbox that was lately read. With none, it touches no file. */
    public synchronized long revision() {
        Instant start = Instant.now();
        if (start.isAfter(nextScan)) {
            watched.values().removeIf(read -> read.plus(WATCH_FOR).isBefore(start));
            revision = watched.keySet().stream()
                    .mapToLong(key -> find(key.run(), key.branch())
                            .map(SandboxFolder::fingerprint)
                            .orElse(1L))
                    .sum();
            // However large the folders, scanning them takes at most a fifth of the time.
            Duration rest = Duration.between(start, Instant.now()).multipliedBy(4);
            nextScan = Instant.now().plus(rest.compareTo(SCAN_PAUSE) > 0 ? rest : SCAN_PAUSE);
        }
        return revision;
    }

    /** It has vanished only if the session's project is known to be here. Otherwise this is the wrong place. */
    private SandboxFiles missing(Run run) {
        if (Stream.ofNullable(seen.get(run.id())).anyMatch(Files::isDirectory)
                || projects(run).anyMatch(project -> SandboxFolder.holdsSession(project, run.id()))) {
            return new SandboxFiles(SandboxFiles.Origin.VANISHED, List.of(), List.of(), List.of());
        }
        return new SandboxFiles(
                SandboxFiles.Origin.FOLDER,
                List.of(),
                List.of(),
                List.of("No readable sandbox of this run is below '" + run.folder()
                        + "'. If the agent's folder is elsewhere, name it with --workspace."));
    }

    private Optional<SandboxFolder> find(Run run, String branch) {
        return projects(run)
                .map(project -> SandboxFolder.in(project, run.id(), branch))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** An agent that scaffolds a project moves into it without saying so, so each folder's children count too. */
    private Stream<Path> projects(Run run) {
        return workingDirectories(requireNonNullElse(run.folder(), ""))
                .filter(Files::isDirectory)
                .distinct()
                .flatMap(folder ->
                        Stream.concat(Stream.of(folder), Stream.of(folder).flatMap(SandboxFolders::children)));
    }

    /** The workspace itself comes last, for a project that has been moved or mounted elsewhere. */
    private Stream<Path> workingDirectories(String stored) {
        try {
            Path path = Path.of(stored);
            Stream<Path> named = path.isAbsolute()
                    ? Stream.of(path)
                    : Stream.concat(Stream.ofNullable(workspace), Stream.ofNullable(databaseFolder))
                            .map(base -> base.resolve(path));
            return Stream.concat(named, Stream.ofNullable(workspace));
        } catch (InvalidPathException e) {
            return Stream.ofNullable(workspace);
        }
    }

    private static Stream<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children
                    .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .limit(MAX_SUBFOLDERS)
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException e) {
            return Stream.empty();
        }
    }
}
