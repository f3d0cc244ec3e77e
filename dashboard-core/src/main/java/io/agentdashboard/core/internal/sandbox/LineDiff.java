package io.agentdashboard.core.internal.sandbox;

import com.github.difflib.patch.AbstractDelta;
import java.util.List;
import java.util.Optional;

/** Compares two versions of a file line by line. */
final class LineDiff {

    private static final int CONTEXT = 3;

    private LineDiff() {}

    static Diff compare(List<String> before, List<String> after, boolean folded, DiffBuilder diff) {
        // Trimming what the ends share is cheap, and leaves a useful answer if the rest takes too long.
        int head = 0;
        while (head < before.size() && head < after.size() && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < Math.min(before.size(), after.size()) - head
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        List<String> oldMiddle = before.subList(head, before.size() - tail);
        List<String> newMiddle = after.subList(head, after.size() - tail);
        Optional<List<AbstractDelta<String>>> deltas =
                oldMiddle.isEmpty() || newMiddle.isEmpty() ? Optional.empty() : diff.deltas(oldMiddle, newMiddle);

        int done = 0;
        if (deltas.isPresent()) {
            for (AbstractDelta<String> delta : deltas.get()) {
                int start = head + delta.getSource().getPosition();
                same(before.subList(done, start), done > 0 || diff.hasChanges(), true, folded, diff);
                diff.changed(delta.getSource().getLines(), delta.getTarget().getLines());
                done = start + delta.getSource().size();
            }
        } else if (!oldMiddle.isEmpty() || !newMiddle.isEmpty()) {
            if (!oldMiddle.isEmpty() && !newMiddle.isEmpty()) {
                diff.label("Too different to compare in time: all between the first and the last change is shown as"
                        + " replaced");
            }
            same(before.subList(0, head), false, true, folded, diff);
            diff.changed(oldMiddle, newMiddle);
            done = before.size() - tail;
        }
        same(before.subList(done, before.size()), diff.hasChanges(), false, folded, diff);
        return diff.build();
    }

    private static void same(
            List<String> lines, boolean afterChange, boolean beforeChange, boolean folded, DiffBuilder diff) {
        int leading = afterChange ? CONTEXT : 0;
        int trailing = beforeChange ? CONTEXT : 0;
        int hidden = lines.size() - leading - trailing;
        if (!folded || hidden < 2) {
            diff.same(lines);
            return;
        }
        diff.same(lines.subList(0, leading));
        diff.fold(hidden);
        diff.same(lines.subList(leading + hidden, lines.size()));
    }
}
