package io.agentdashboard.api.log;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The capability of ranking a log's events against a question, as the agent's own memory would. */
public interface RecallSource extends EventLogSource {

    /** The best matches among the events up to a seq, best first, scored as if the log ended there. */
    List<Passage> recall(String logId, String question, long throughSeq, int limit);

    /** How to cite an event by its log, given its hash or the start of it. */
    String citation(String logId, long seq, @Nullable String hash);

    /** The latest place that a name such as {@code refs/heads/main} has been given. */
    default Optional<Ref> ref(String name) {
        return Optional.empty();
    }

    /**
     * An event's text, and why it was found.
     *
     * @param event the event
     * @param citation how to cite it
     * @param content the text that was scored
     * @param score the sum of its terms' scores
     * @param terms the words of the question that it holds
     */
    record Passage(Event event, String citation, String content, double score, List<TermScore> terms) {

        public Passage {
            terms = List.copyOf(terms);
        }
    }

    /**
     * One word's share of a score.
     *
     * @param term the word
     * @param count how often the passage holds it
     * @param passages how many passages hold it; the fewer, the more it counts
     * @param score what it adds
     */
    record TermScore(String term, int count, long passages, double score) {}

    /**
     * A named place in a log.
     *
     * @param name the name
     * @param sessionId the log
     * @param targetSeq the place
     * @param targetHash the hash of the event that was there
     * @param refType what kind of name it is
     * @param updatedAt when it was given
     */
    record Ref(
            String name,
            String sessionId,
            long targetSeq,
            @Nullable String targetHash,
            @Nullable String refType,
            Instant updatedAt) {}
}
