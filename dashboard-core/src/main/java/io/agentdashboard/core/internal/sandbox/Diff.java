package io.agentdashboard.core.internal.sandbox;

import java.util.List;

/**
 * A change to a file, ready to be laid out side by side or in one column.
 *
 * @param blocks in order; none if the file cannot be shown
 * @param labels what is unusual about the file or about this view of it
 */
public record Diff(List<Block> blocks, int added, int removed, List<String> labels) {

    /** What a block holds. */
    public enum Kind {
        /** Lines that both versions have. */
        SAME,
        CHANGED,
        /** Unchanged lines that are left out. */
        FOLDED
    }

    /** Consecutive lines. Only a folded block has a count of hidden ones, and it is 0 where a patch does not say. */
    public record Block(Kind kind, List<Line> before, List<Line> after, int hidden) {

        static Block folded(int hidden) {
            return new Block(Kind.FOLDED, List.of(), List.of(), hidden);
        }

        public int rows() {
            return Math.max(before.size(), after.size());
        }
    }

    /** A line, in pieces so that those that changed can be marked. */
    public record Line(int number, List<Piece> pieces) {}

    /** Part of a line. */
    public record Piece(String text, boolean changed) {}

    static Diff unshown(String why) {
        return new Diff(List.of(), 0, 0, List.of(why));
    }

    /** Whether there is a second version to put beside the first. */
    public boolean twoSided() {
        return blocks.stream().anyMatch(block -> !block.before.isEmpty())
                && blocks.stream().anyMatch(block -> !block.after.isEmpty());
    }
}
