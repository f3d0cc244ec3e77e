package io.agentdashboard.core.internal.checkout;

import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.RecallSource;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lanes that read the log itself. */
final class LogLanes {

    private static final String PACKET = "llm.packet.projected";
    private static final double PACKET_SCORE = 0.6;

    private LogLanes() {}

    static List<Context> verbatim(RecallSource source, String logId, String question, long throughSeq, int limit) {
        return source.recall(logId, question, throughSeq, limit).stream()
                .map(passage -> {
                    List<RecallSource.TermScore> terms = passage.terms().stream()
                            .sorted(Comparator.comparingDouble(RecallSource.TermScore::score)
                                    .reversed())
                            .map(term -> new RecallSource.TermScore(
                                    term.term(), term.count(), term.passages(), Context.rounded(term.score())))
                            .toList();
                    String sum = terms.stream()
                            .map(term -> String.format(
                                    Locale.ROOT,
                                    "%.2f for \"%s\" (%d× here, in %,d event%s)",
                                    term.score(),
                                    term.term(),
                                    term.count(),
                                    term.passages(),
                                    term.passages() == 1 ? "" : "s"))
                            .collect(Collectors.joining(" + ", "BM25: ", "."));
                    return Context.ofEvent(
                            Context.Lane.VERBATIM,
                            passage.event(),
                            passage.citation(),
                            passage.content(),
                            passage.score(),
                            new Context.Explanation(sum, terms, null));
                })
                .toList();
    }

    /** The newest first. */
    static List<Context> packets(RecallSource source, String logId, GraphQuery.@Nullable Moment asOf, int limit) {
        Event.Position after = asOf == null ? null : new Event.Position(asOf.at(), logId, asOf.seq() + 1);
        return source.events(new EventFilter(logId, PACKET, null, null, null, null, ""), after, limit).stream()
                .filter(event -> asOf == null || event.seq() <= asOf.seq())
                .flatMap(event -> source.event(logId, event.seq()).stream())
                .filter(packet -> packet.payload().get("summary") instanceof String summary && !summary.isBlank())
                .map(packet -> Context.ofEvent(
                        Context.Lane.PACKET_MEMORY,
                        packet.event(),
                        packet.citation(),
                        packet.event().summary(),
                        PACKET_SCORE,
                        new Context.Explanation(
                                "Every projected model packet scores 0.6, whatever the question.", List.of(), null)))
                .toList();
    }
}
