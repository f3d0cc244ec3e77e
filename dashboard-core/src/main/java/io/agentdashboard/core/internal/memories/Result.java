package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.internal.text.Phrases;
import io.agentdashboard.api.memory.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A memory that was found.
 *
 * @param snippet the part of its text with most of the query's words, as plain text
 * @param pieces the snippet, cut where those words begin and end
 */
public record Result(
        Card memory, double score, Match.Measure measure, String model, String snippet, List<Piece> pieces) {

    private static final int LENGTH = 280;
    private static final int LEAD = 60;
    private static final int MAX_HITS = 500;

    /** Part of a snippet. */
    public record Piece(String text, boolean match) {}

    static Result of(String source, Match match, Pattern words) {
        List<Piece> pieces = pieces(match.memory().content(), words);
        return new Result(
                Card.of(source, match.memory()),
                match.score(),
                match.measure(),
                match.model(),
                pieces.stream().map(Piece::text).collect(Collectors.joining()),
                pieces);
    }

    static List<Piece> pieces(String text, Pattern words) {
        List<MatchResult> hits = words.matcher(text).results().limit(MAX_HITS).toList();
        int start = text.length() <= LENGTH
                ? 0
                : boundary(text, Math.max(0, Math.min(text.length() - LENGTH, densest(hits) - LEAD)));
        int end = boundary(text, Math.min(text.length(), start + LENGTH));
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(start > 0 ? "…" : "", false)));
        int done = start;
        for (MatchResult hit : hits) {
            if (hit.start() >= start && hit.end() <= end) {
                pieces.add(new Piece(text.substring(done, hit.start()), false));
                pieces.add(new Piece(hit.group(), true));
                done = hit.end();
            }
        }
        pieces.add(new Piece(text.substring(done, end) + (end < text.length() ? "…" : ""), false));
        return pieces.stream().filter(piece -> !piece.text.isEmpty()).toList();
    }

    /** Finds any of some words at the start of a word, in any case, the longest first. */
    static Pattern anyOf(List<String> words) {
        String any = words.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(word ->
                        Pattern.compile(Phrases.WORD_CHARACTER).matcher(word).lookingAt()
                                ? "(?<!" + Phrases.WORD_CHARACTER + ")" + Pattern.quote(word)
                                : Pattern.quote(word))
                .collect(Collectors.joining("|"));
        return Pattern.compile(any.isEmpty() ? "(?!)" : any, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** Where the hit starts that has the most different words close behind it. */
    private static int densest(List<MatchResult> hits) {
        int best = 0;
        long most = 0;
        for (int i = 0; i < hits.size(); i++) {
            int start = hits.get(i).start();
            Set<String> words = new HashSet<>();
            for (int j = i; j < hits.size() && hits.get(j).end() <= start + LENGTH - LEAD; j++) {
                words.add(hits.get(j).group().toLowerCase(Locale.ROOT));
            }
            int near = words.size();
            if (near > most) {
                best = start;
                most = near;
            }
        }
        return best;
    }

    private static int boundary(String text, int index) {
        return index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index + 1 : index;
    }
}
