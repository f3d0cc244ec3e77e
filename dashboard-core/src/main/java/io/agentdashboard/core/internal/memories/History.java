package io.agentdashboard.core.internal.memories;

import static java.util.Objects.requireNonNullElse;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.memory.HistorySource;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.core.internal.common.Failures;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What has happened to a memory. Its two parts are read apart, as they may need different rights. */
public record History(Part<Revision> changes, Part<HistorySource.Step> timeline) {

    /** Comparing takes time by the square of this. */
    private static final int MAX_TOKENS = 1500;

    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+|\\s+|.");

    /** A list, or why there is none. */
    public record Part<T>(
            List<T> entries, List<String> notes, @Nullable String problem) {}

    /** A change, with the difference that it made to the text. */
    public record Revision(
            @Nullable Instant at,
            String event,
            @Nullable String actor,
            @Nullable String reason,
            List<Piece> diff) {}

    /** Part of a difference. */
    public record Piece(Kind kind, String text) {}

    /** What happened to a piece. */
    public enum Kind {
        SAME,
        REMOVED,
        ADDED
    }

    static History of(HistorySource source, Memory memory) {
        return new History(
                read(
                        source,
                        () -> source.changes(memory)
                                .map(changes ->
                                        changes.stream().map(History::revision).toList())),
                read(source, () -> source.timeline(memory)));
    }

    /** Word by word. */
    static List<Piece> diff(String before, String after) {
        List<String> old = tokens(before);
        List<String> changed = tokens(after);
        List<Piece> pieces = new ArrayList<>();
        if (old.size() > MAX_TOKENS || changed.size() > MAX_TOKENS) {
            pieces.addAll(
                    before.equals(after)
                            ? List.of(new Piece(Kind.SAME, after))
                            : List.of(new Piece(Kind.REMOVED, before), new Piece(Kind.ADDED, after)));
        } else {
            int done = 0;
            for (AbstractDelta<String> delta : DiffUtils.diff(old, changed).getDeltas()) {
                pieces.add(new Piece(
                        Kind.SAME,
                        String.join("", old.subList(done, delta.getSource().getPosition()))));
                pieces.add(new Piece(
                        Kind.REMOVED, String.join("", delta.getSource().getLines())));
                pieces.add(
                        new Piece(Kind.ADDED, String.join("", delta.getTarget().getLines())));
                done = delta.getSource().getPosition() + delta.getSource().size();
            }
            pieces.add(new Piece(Kind.SAME, String.join("", old.subList(done, old.size()))));
        }
        return pieces.stream().filter(piece -> !piece.text.isEmpty()).toList();
    }

    private static Revision revision(HistorySource.Change change) {
        return new Revision(
                change.at(),
                change.event(),
                change.actor(),
                change.reason(),
                diff(requireNonNullElse(change.before(), ""), requireNonNullElse(change.after(), "")));
    }

    private static <T> Part<T> read(DataSource source, Supplier<Answer<List<T>>> read) {
        try {
            Answer<List<T>> answer = read.get();
            return new Part<>(answer.value(), answer.caveats(), null);
        } catch (RuntimeException e) {
            return new Part<>(List.of(), List.of(), Failures.explain("Source '" + source.id() + "'", e));
        }
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text)
                .results()
                .limit(MAX_TOKENS + 1L)
                .map(MatchResult::group)
                .toList();
    }
}
