package io.agentdashboard.eventloom.internal.query;

import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Fields;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import io.agentdashboard.eventloom.internal.search.Bm25;
import io.agentdashboard.eventloom.internal.search.Chunks;
import io.agentdashboard.eventloom.internal.search.TextIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what a log has to say to a question, and the places in it that have names. */
public final class Recall {

    private static final String REFS = "__refs__";
    private static final int MAX_CONTENT = 20_000;

    private Recall() {}

    public static List<RecallSource.Passage> passages(
            Log log, TextIndex text, String question, long throughSeq, int limit) {
        Bm25.Ranking ranking = text.rank(
                log,
                question,
                (int) Math.max(0, Math.min(throughSeq, log.index().size())),
                limit);
        return log.read(reader -> {
            List<RecallSource.Passage> passages = new ArrayList<>();
            for (Bm25.Hit hit : ranking.hits()) {
                EventLine line = reader.line(hit.seq());
                Event event = reader.event(hit.seq(), line);
                String chunk = Chunks.of(line, line.payload());
                passages.add(new RecallSource.Passage(
                        event,
                        Citations.of(event),
                        Clip.keepingStart(chunk, MAX_CONTENT),
                        hit.score(),
                        ranking.explain(chunk)));
            }
            return passages;
        });
    }

    /** Zaxy keeps names in a log of their own, in which the last for each wins. */
    public static Optional<RecallSource.Ref> ref(Logs logs, String name) {
        Log log = logs.byId().get(REFS);
        if (log == null) {
            return Optional.empty();
        }
        int[] updates = log.index()
                .select(new EventFilter(null, "memory.ref.updated", null, null, null, null, ""), null)
                .after(0)
                .toArray();
        return log.read(reader -> {
            for (int i = updates.length - 1; i >= 0; i--) {
                Fields ref = new Fields(reader.line(updates[i]).payload());
                if (name.equals(ref.first("name")) && ref.raw("target_seq") instanceof Long seq) {
                    return Optional.of(new RecallSource.Ref(
                            name,
                            ref.text("session_id", "default"),
                            seq,
                            ref.first("target_hash"),
                            ref.first("ref_type"),
                            Timestamps.instant(log.index().time(updates[i]))));
                }
            }
            return Optional.empty();
        });
    }
}
