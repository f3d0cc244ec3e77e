package io.agentdashboard.core.internal.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a unified diff that a model wrote. Its line counts are often wrong, so only the starts of hunks are used. */
final class Patches {

    private static final Pattern HUNK = Pattern.compile("@@+(?: -(\\d{1,9})\\S* \\+(\\d{1,9}))?");

    private Patches() {}

    static Diff read(List<String> patch) {
        DiffBuilder diff = new DiffBuilder();
        diff.label("A stored patch; the rest of the file is not recorded");
        List<String> removed = new ArrayList<>();
        List<String> added = new ArrayList<>();
        boolean hasHunks = patch.stream().anyMatch(line -> line.startsWith("@@"));
        for (String line : patch.stream()
                .dropWhile(text -> hasHunks && !text.startsWith("@@"))
                .toList()) {
            if (line.startsWith("-") || line.startsWith("+")) {
                (line.startsWith("-") ? removed : added).add(line.substring(1));
            } else if (!line.startsWith("\\")) {
                diff.changed(removed, added);
                removed.clear();
                added.clear();
                other(line, diff);
            }
        }
        diff.changed(removed, added);
        return diff.build();
    }

    private static void other(String line, DiffBuilder diff) {
        Matcher hunk = HUNK.matcher(line);
        if (!hunk.lookingAt()) {
            diff.same(List.of(line.startsWith(" ") ? line.substring(1) : line));
        } else if (hunk.group(1) == null) {
            diff.label("The patch gives no line numbers, so they count from its start");
        } else {
            diff.jumpTo(Integer.parseInt(hunk.group(1)), Integer.parseInt(hunk.group(2)));
        }
    }
}
