package io.agentdashboard.qdrant.internal;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.internal.text.Phrases;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.rest.internal.Recent;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds words in a collection's texts. Without a text index Qdrant matches only in one case, so a small collection is
 * read whole, and only a large one is narrowed by the server first. Thread-safe.
 */
final class Keywords {

    static final Comparator<Match> NEWEST_FIRST =
            Comparator.comparing(match -> match.memory().position());

    private static final int MAX_READ = 20_000;

    private record Question(Shelf shelf, List<String> words, boolean mention, Sensitivity clearance, int limit) {

        Comparator<Match> order() {
            return mention ? NEWEST_FIRST : Match.BEST_FIRST;
        }
    }

    private final Qdrant qdrant;

    /** An open page repeats its search. */
    private final Recent<Question, Answer<List<Match>>> answers = new Recent<>(32, Duration.ofSeconds(30));

    Keywords(Qdrant qdrant) {
        this.qdrant = qdrant;
    }

    /** The best matches of some words in lower case. */
    Answer<List<Match>> matching(Shelf shelf, List<String> words, Sensitivity clearance, int limit) {
        return find(new Question(shelf, words, false, clearance, limit));
    }

    /** The newest texts that hold a whole phrase. */
    Answer<List<Match>> mentioning(Shelf shelf, String phrase, Sensitivity clearance, int limit) {
        return find(new Question(shelf, List.of(phrase.toLowerCase(Locale.ROOT)), true, clearance, limit));
    }

    private Answer<List<Match>> find(Question question) {
        Shelf shelf = question.shelf;
        return answers.get(question, () -> {
            String key = shelf.layout().textKey();
            if (shelf.info().points() > MAX_READ && !key.isEmpty()) {
                try {
                    return read(
                                    question,
                                    Map.of(
                                            "should",
                                            spellings(question.words)
                                                    .map(word -> ServerFilter.match(key, "text", word))
                                                    .toList()))
                            .with(List.of("In " + shelf.name()
                                    + ", which is large, a word in mixed case, or part of a word, may be missed."));
                } catch (Refused e) {
                    // Strict mode allows a scan, which has no filter.
                }
            }
            return read(question, Map.of());
        });
    }

    private Answer<List<Match>> read(Question question, Map<String, Object> filter) {
        Shelf shelf = question.shelf;
        PriorityQueue<Match> best = new PriorityQueue<>(question.order().reversed());
        long deadline = System.nanoTime() + qdrant.timeout().toNanos() / 2;
        AtomicInteger read = new AtomicInteger();
        boolean whole = qdrant.scan(shelf.info(), Map.of("filter", filter, "with_payload", true), MAX_READ, point -> {
            Phrases text = Phrases.in(shelf.layout().text(point.path("payload")));
            if (question.words.stream().anyMatch(question.mention ? text::hasWhole : text::hasWordStarting)) {
                Match.byKeywords(shelf.read(point), question.words)
                        .filter(match ->
                                question.clearance.allows(match.memory().sensitivity()))
                        .ifPresent(best::add);
            }
            if (best.size() > question.limit) {
                best.remove();
            }
            return read.incrementAndGet() <= MAX_READ && System.nanoTime() - deadline < 0;
        });
        return new Answer<>(
                best.stream().sorted(question.order()).toList(),
                whole
                        ? List.of()
                        : List.of("Partial: " + shelf.name() + " is too large to search by keywords to its end."));
    }

    private static Stream<String> spellings(List<String> words) {
        Pattern initial = Pattern.compile("(?<![\\p{L}\\p{N}])\\p{L}");
        return words.stream()
                .flatMap(word -> Stream.of(
                        word,
                        word.toUpperCase(Locale.ROOT),
                        initial.matcher(word)
                                .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT))))
                .distinct();
    }
}
