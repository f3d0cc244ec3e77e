package io.agentdashboard.core.internal.sandbox;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Decides what can be shown of a change to a file, and says why where that is less than all. */
final class Diffs {

    static final Diff WITHHELD = Diff.unshown("It may hold secrets, so it is not shown.");

    private Diffs() {}

    static Diff of(Change change, FileVersions versions, boolean folded) {
        List<FileVersions.Content> contents = Stream.of(versions.after(), versions.before(), versions.patch())
                .filter(Objects::nonNull)
                .toList();
        if (contents.isEmpty() || (versions.patch() == null && change == Change.MODIFIED && contents.size() < 2)) {
            return Diff.unshown("Its content is not recorded.");
        }
        IdentityHashMap<FileVersions.Content, TextFile> texts = new IdentityHashMap<>();
        for (FileVersions.Content content : contents) {
            if (content.bytes() == null && content.size() <= FileVersions.MAX_BYTES) {
                return Diff.unshown("The dashboard may not read this file.");
            }
            if (content.bytes() == null) {
                return Diff.unshown(String.format(
                        Locale.ROOT,
                        "Too large to show: %,d bytes. The limit is %,d.",
                        content.size(),
                        FileVersions.MAX_BYTES));
            }
            TextFile text = TextFile.decode(content.bytes()).orElse(null);
            if (text == null) {
                return Diff.unshown(String.format(Locale.ROOT, "A binary file of %,d bytes.", content.size()));
            }
            if (Secrets.holdsPrivateKey(text.lines())) {
                return WITHHELD;
            }
            texts.put(content, text);
        }
        if (versions.patch() != null) {
            return Patches.read(requireNonNull(texts.get(versions.patch())).lines());
        }
        TextFile before = texts.getOrDefault(versions.before(), TextFile.NONE);
        TextFile after = texts.getOrDefault(versions.after(), TextFile.NONE);
        DiffBuilder diff = new DiffBuilder();
        label(diff, change, before, after, contents.size() == 2);
        return LineDiff.compare(before.lines(), after.lines(), folded && change != Change.IDENTICAL, diff);
    }

    private static void label(DiffBuilder diff, Change change, TextFile before, TextFile after, boolean both) {
        Stream.concat(before.traits().stream(), after.traits().stream())
                .distinct()
                .forEach(trait -> {
                    boolean shared = !both
                            || (before.traits().contains(trait)
                                    && after.traits().contains(trait));
                    diff.label(
                            shared
                                    ? trait
                                    : trait + (before.traits().contains(trait) ? " (before only)" : " (after only)"));
                });
        if (change == Change.WRITTEN && !both) {
            diff.label("Written whole; what it replaced is not known");
        }
        if (before.lines().equals(after.lines()) && change != Change.IDENTICAL) {
            diff.label(
                    after.lines().isEmpty()
                            ? "The file is empty"
                            : "The text is the same; only its encoding or line endings differ");
        }
    }
}
