package io.agentdashboard.core.internal.sandbox;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import io.agentdashboard.api.sandbox.SandboxSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A run's sandboxes, the files of one, and the diff of one of those. */
public final class SandboxView extends BuiltInView {

    private static final int DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 500;

    /** The page. Without {@code ?branch=} it follows the newest sandbox. */
    public record Model(
            String sessionId,
            boolean interrupted,
            List<Sandbox> branches,
            @Nullable String nextCursor,
            @Nullable Selected selected) {}

    /** The sandbox on show. */
    public record Selected(
            Sandbox branch,
            List<Entry> files,
            List<String> commands,
            List<String> notes,
            @Nullable Entry file,
            @Nullable Diff diff) {}

    /** A file. One that looks like a secret is withheld: listed, but never read. */
    public record Entry(
            String path, Change change, @Nullable String movedFrom, boolean withheld) {

        static Entry of(SandboxFiles.Entry entry) {
            return new Entry(
                    entry.path(),
                    entry.change(),
                    entry.movedFrom(),
                    Secrets.isSecretPath(entry.path())
                            || Secrets.isSecretPath(requireNonNullElse(entry.movedFrom(), "")));
        }
    }

    public SandboxView() {
        super("/sessions/{id}/sandbox", "Sandbox", "sandbox", SandboxSource.class, OptionalInt.of(40));
    }

    @Override
    public Sensitivity sensitivity() {
        return Sensitivity.CONFIDENTIAL;
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = request.intParameter("limit", DEFAULT_LIMIT, 1, MAX_LIMIT);
        SandboxSource source = request.source(SandboxSource.class);
        String runId = request.run().id();
        Slice<Sandbox> page = Slice.of(
                source.sandboxes(runId, request.parameter("cursor").orElse(null), limit + 1), limit, Sandbox::id);
        Selected selected = request.parameter("branch")
                .or(() -> page.items().stream().findFirst().map(Sandbox::id))
                .map(id -> source.sandbox(runId, id)
                        .orElseThrow(() -> ViewException.notFound("This session has no sandbox '" + id + "'.")))
                .map(sandbox -> select(sandbox, source, request))
                .orElse(null);
        List<Sandbox> branches = page.items().stream()
                .map(sandbox -> selected != null
                                && sandbox.id().equals(selected.branch().id())
                        ? selected.branch()
                        : sandbox)
                .toList();
        return new Model(runId, Session.of(request).over(), branches, page.nextCursor(), selected);
    }

    private static Selected select(Sandbox sandbox, SandboxSource source, ViewRequest request) {
        String runId = request.run().id();
        SandboxFiles listing = source.files(runId, sandbox.id());
        List<Entry> files = listing.files().stream().map(Entry::of).toList();
        List<String> notes = new ArrayList<>(listing.notes());

        // Only a listed path is ever passed on to the source. A file can go while it is on show, so that is no error.
        Optional<String> wanted = request.parameter("file");
        Optional<Entry> file = wanted.isPresent()
                ? files.stream()
                        .filter(entry -> entry.path().equals(wanted.get()))
                        .findFirst()
                : files.stream()
                        .filter(entry -> entry.change() != Change.IDENTICAL)
                        .min(Comparator.comparing(Entry::withheld));
        if (wanted.isPresent() && file.isEmpty()) {
            notes.add("This sandbox has no file '" + wanted.get() + "'.");
        }
        boolean folded = !request.parameter("context").orElse("").equals("all");
        Diff diff = file.map(entry -> entry.withheld()
                        ? Diffs.WITHHELD
                        : source.file(runId, sandbox.id(), entry.path())
                                .map(versions -> Diffs.of(entry.change(), versions, folded))
                                .orElse(Diff.unshown("The file has just gone.")))
                .orElse(null);
        Sandbox shown = listing.origin() == SandboxFiles.Origin.VANISHED
                ? new Sandbox(
                        sandbox.id(),
                        sandbox.nodeId(),
                        Sandbox.State.COMPLETED,
                        null,
                        sandbox.startedAt(),
                        sandbox.buildsOn())
                : sandbox;
        return new Selected(shown, files, listing.commands(), notes, file.orElse(null), diff);
    }
}
