package io.agentdashboard.core.internal.checkout;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.memory.Lag;
import io.agentdashboard.core.internal.memory.SessionMemory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a checkout together. Single-use. */
public final class Assembly {

    private static final Map<String, Object> POLICY = Collections.unmodifiableMap(new TreeMap<>(Map.of(
            "verbatim_enabled", true, "verbatim_slots", 1, "packet_memory_enabled", true, "packet_memory_slots", 1)));

    private final SessionMemory memory;
    private final @Nullable RecallSource log;
    private final Question question;
    private final GraphQuery.@Nullable Moment asOf;
    private final long throughSeq;
    private final Intent intent;

    /**
     * What is asked.
     *
     * @param limit how many contexts the prompt may have
     * @param recentEvents how many of the events from {@code replayFromSeq} on are replayed
     */
    public record Question(
            String text, int limit, long replayFromSeq, int recentEvents, RecallSource.@Nullable Ref ref) {}

    Assembly(SessionMemory memory, Question question, GraphQuery.@Nullable Moment asOf) {
        this.memory = memory;
        this.log = memory.log() != null && memory.log().source() instanceof RecallSource source ? source : null;
        this.question = question;
        this.asOf = asOf;
        this.throughSeq = asOf != null
                ? asOf.seq()
                : memory.log() == null ? 0 : memory.log().latestSeq();
        this.intent = Intent.of(question.text(), question.limit());
    }

    /** Just what the lanes find for a question, so many at most in each. */
    public static Lanes lanes(SessionMemory memory, String text, GraphQuery.@Nullable Moment asOf, int limit) {
        return new Assembly(memory, new Question(text, limit, 1, 1, null), asOf).lanes(limit, limit);
    }

    Checkout checkout() {
        Lanes lanes = lanes(intent.budget(intent.poolSize()), intent.poolSize());
        Ranking ranking = Ranking.of(lanes, question.text(), intent);
        List<Context> prompt = lanes.forPrompt(intent);
        long firstReplayed = Math.max(question.replayFromSeq(), throughSeq - question.recentEvents() + 1);
        boolean cut = firstReplayed > question.replayFromSeq();
        List<Event> replay = log == null
                ? List.of()
                : log.eventsAt(
                        memory.sessionId(),
                        LongStream.rangeClosed(firstReplayed, throughSeq)
                                .boxed()
                                .toList());
        WorkingSet workingSet = WorkingSet.of(
                replay.stream()
                        .filter(event -> WorkingSet.category(event.type()).isPresent())
                        .flatMap(event -> requireNonNull(log).event(event.logId(), event.seq()).stream()),
                prompt);
        List<Context> facts = ranking.facts();
        List<String> warnings = warnings(ranking, prompt, workingSet, cut);
        Tally tally = new Tally(
                facts.size(),
                (int) facts.stream().filter(Context::cited).count(),
                ranking.evidence().size(),
                warnings.size(),
                (int) prompt.stream()
                        .filter(context -> context.validTo() != null)
                        .count(),
                ranking.contexts().stream()
                        .map(context -> context.scoreExplanation().inferredTrust())
                        .filter(Objects::nonNull)
                        .toList(),
                ranking.groups(),
                intent);
        Guidance guidance = Guidance.of(tally, question.text(), facts);
        Quality quality = Quality.of(tally, question.text(), guidance.recommendedNextCall());
        String markdown = new Markdown(question.text(), quality, warnings)
                .workingSet(workingSet)
                .contexts("Current facts", facts)
                .contexts(
                        "Further context",
                        prompt.stream()
                                .filter(context -> !facts.contains(context))
                                .toList())
                .guidance(guidance)
                .toString();
        return new Checkout(
                memory.sessionId(),
                question.text(),
                markdown,
                question.ref(),
                asOf == null ? null : asOf.seq(),
                workingSet,
                warnings,
                cut,
                replay.size(),
                facts,
                ranking.evidence(),
                ranking.evidence(),
                new Checkout.Retention("current_only", tally.superseded()),
                quality,
                guidance,
                Diagnostics.of(tally, lanes, ranking, guidance),
                counts(prompt, replay),
                POLICY,
                lanes,
                notes());
    }

    private Lanes lanes(int verbatimHits, int otherHits) {
        return new Lanes(
                log == null
                        ? List.of()
                        : LogLanes.verbatim(log, memory.sessionId(), question.text(), throughSeq, verbatimHits),
                GraphLane.find(memory, asOf, question.text(), otherHits),
                log == null ? List.of() : LogLanes.packets(log, memory.sessionId(), asOf, otherHits));
    }

    private List<String> warnings(Ranking ranking, List<Context> prompt, WorkingSet workingSet, boolean cut) {
        List<String> warnings = new ArrayList<>();
        if (cut && prompt.stream().noneMatch(Context::cited)) {
            warnings.add("Earlier events were left out of the replay, and nothing cited stands in for them.");
        }
        if (cut) {
            warnings.add("The replay was cut to the latest " + question.recentEvents() + " events.");
        }
        if (!ranking.facts().isEmpty() && ranking.evidence().isEmpty()) {
            warnings.add("The facts have no evidence.");
        }
        if (Stream.concat(ranking.contexts().stream(), prompt.stream()).anyMatch(Context::untrusted)
                || workingSet.items().stream().anyMatch(WorkingSet.Item::untrusted)) {
            LogSession session = requireNonNull(memory.session());
            warnings.add("Some evidence is untrusted. "
                    + (session.status() == Chain.State.BROKEN
                            ? "The log's chain is broken at seq "
                                    + requireNonNull(session.integrity().fault())
                                            .seq() + "."
                            : "The graph cites events that the log does not have."));
        }
        RecallSource.Ref ref = question.ref();
        if (ref != null
                && ref.targetHash() != null
                && memory.event(ref.targetSeq())
                        .filter(event -> Objects.equals(ref.targetHash(), event.hash()))
                        .isEmpty()) {
            warnings.add("The ref names an event " + ref.targetSeq()
                    + " that the log does not have, or has with another hash.");
        }
        return warnings;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(memory.coverage().notes());
        Lag lag = memory.lag();
        if (lag != null && lag.diverged()) {
            notes.add("The graph lane comes from " + lag.source() + ", whose events are not the log's.");
        } else if (lag != null && lag.projectionLag() != null && lag.latestSeq() < throughSeq) {
            notes.add("The graph lane comes from " + lag.source() + ", which has nothing after event " + lag.latestSeq()
                    + ".");
        }
        LogSession session = memory.session();
        if (session != null
                && session.status() == Chain.State.BROKEN
                && requireNonNull(session.integrity().fault()).seq() <= throughSeq) {
            notes.add("Events from the break on may also have superseded or retired facts that are missing here.");
        }
        long unsearched = log == null ? 0 : log.unsearchable(memory.sessionId());
        if (question.replayFromSeq() > Math.max(1, throughSeq)) {
            notes.add("Nothing is replayed, as the last event that counts is " + throughSeq + ".");
        }
        if (log == null) {
            notes.add("There is no log of the session '" + memory.sessionId() + "'.");
        } else if (unsearched > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The latest %,d events are still being indexed, so the verbatim lane has not seen them.",
                    unsearched));
        }
        return notes;
    }

    private static Map<String, Long> counts(List<Context> prompt, List<Event> replay) {
        Map<String, Long> counts = new TreeMap<>(Map.of("replay", (long) replay.size()));
        for (Context.Lane lane : Context.Lane.values()) {
            counts.put(
                    lane.name().toLowerCase(Locale.ROOT),
                    prompt.stream()
                            .filter(context -> context.sourceLane() == lane)
                            .count());
        }
        return counts;
    }
}
