package io.agentdashboard.core.internal.sandbox;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import io.agentdashboard.core.internal.sandbox.Diff.Block;
import io.agentdashboard.core.internal.sandbox.Diff.Line;
import io.agentdashboard.core.internal.sandbox.Diff.Piece;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/** Collects a {@link Diff} within bounds of time and size, numbering its lines and marking the words that changed. */
final class DiffBuilder {

    private static final Duration TIME_LIMIT = Duration.ofMillis(500);
    private static final int MAX_ROWS = 5000;
    private static final int MAX_LINE_LENGTH = 2000;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+|\\s+|.", Pattern.DOTALL);

    private final long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
    private final List<Block> blocks = new ArrayList<>();
    private final Set<String> labels = new LinkedHashSet<>();
    private int oldNumber = 1;
    private int newNumber = 1;
    private int rows;
    private int added;
    private int removed;

    void label(String label) {
        labels.add(label);
    }

    boolean hasChanges() {
        return added + removed > 0;
    }

    /** The differences, or empty if the time has run out. */
    Optional<List<AbstractDelta<String>>> deltas(List<String> before, List<String> after) {
        try {
            return Optional.of(DiffUtils.diff(before, after, new Deadline()).getDeltas());
        } catch (CancellationException tooSlow) {
            return Optional.empty();
        }
    }

    void same(List<String> lines) {
        add(Diff.Kind.SAME, lines, lines);
    }

    void changed(List<String> before, List<String> after) {
        removed += before.size();
        added += after.size();
        add(Diff.Kind.CHANGED, before, after);
    }

    void fold(int hidden) {
        if (rows < MAX_ROWS) {
            blocks.add(Block.folded(hidden));
        }
        oldNumber += hidden;
        newNumber += hidden;
    }

    /** Goes on at other line numbers, past lines that are not known. */
    void jumpTo(int oldLine, int newLine) {
        if (oldLine > oldNumber) {
            fold(0);
        }
        oldNumber = Math.max(1, oldLine);
        newNumber = Math.max(1, newLine);
    }

    Diff build() {
        return new Diff(List.copyOf(blocks), added, removed, List.copyOf(labels));
    }

    private void add(Diff.Kind kind, List<String> before, List<String> after) {
        int wanted = Math.max(before.size(), after.size());
        int shown = Math.min(wanted, MAX_ROWS - rows);
        if (shown < wanted) {
            label("Cut after " + MAX_ROWS + " lines");
        }
        List<Line> oldLines = new ArrayList<>();
        List<Line> newLines = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            List<String> oldWords = i < before.size() ? List.of(clip(before.get(i))) : List.of();
            List<String> newWords = i < after.size() ? List.of(clip(after.get(i))) : List.of();
            List<AbstractDelta<String>> edits = List.of();
            if (kind == Diff.Kind.CHANGED && !oldWords.isEmpty() && !newWords.isEmpty()) {
                oldWords = words(oldWords.get(0));
                newWords = words(newWords.get(0));
                edits = wordEdits(oldWords, newWords);
            }
            if (i < before.size()) {
                oldLines.add(line(
                        oldNumber + i,
                        oldWords,
                        edits.stream().map(AbstractDelta::getSource).toList()));
            }
            if (i < after.size()) {
                newLines.add(line(
                        newNumber + i,
                        newWords,
                        edits.stream().map(AbstractDelta::getTarget).toList()));
            }
        }
        if (shown > 0) {
            blocks.add(new Block(kind, oldLines, newLines, 0));
        }
        rows += shown;
        oldNumber += before.size();
        newNumber += after.size();
    }

    /** None if the lines have little in common, where marks would only be noise. */
    private List<AbstractDelta<String>> wordEdits(List<String> before, List<String> after) {
        List<AbstractDelta<String>> edits = deltas(before, after).orElse(List.of());
        int kept = letters(before)
                - edits.stream()
                        .mapToInt(edit -> letters(edit.getSource().getLines()))
                        .sum();
        return 3 * kept >= Math.max(letters(before), letters(after)) ? edits : List.of();
    }

    private static int letters(List<String> words) {
        return words.stream().mapToInt(word -> word.strip().length()).sum();
    }

    private static Line line(int number, List<String> words, List<Chunk<String>> edits) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Chunk<String> edit : edits) {
            pieces.add(new Piece(String.join("", words.subList(done, edit.getPosition())), false));
            pieces.add(new Piece(String.join("", edit.getLines()), true));
            done = edit.getPosition() + edit.size();
        }
        pieces.add(new Piece(String.join("", words.subList(done, words.size())), false));
        return new Line(
                number, pieces.stream().filter(piece -> !piece.text().isEmpty()).toList());
    }

    private static List<String> words(String line) {
        return WORD.matcher(line).results().map(word -> word.group()).toList();
    }

    private String clip(String line) {
        if (line.length() <= MAX_LINE_LENGTH) {
            return line;
        }
        label("Lines are cut at " + MAX_LINE_LENGTH + " characters");
        return line.substring(
                        0, MAX_LINE_LENGTH - (Character.isHighSurrogate(line.charAt(MAX_LINE_LENGTH - 1)) ? 1 : 0))
                + "…";
    }

    /** The algorithm's progress reports are the only way into it. */
    private final class Deadline implements DiffAlgorithmListener {
        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int value, int max) {
            if (System.nanoTime() - deadline > 0) {
                throw new CancellationException();
            }
        }

        @Override
        public void diffEnd() {}
    }
}
