package io.agentdashboard.core.internal.checkout;

import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.ChosenLog;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.MayLackInput;
import io.agentdashboard.core.internal.common.MemoryView;
import io.agentdashboard.core.internal.common.MissingInput;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.memory.GraphOrigin;
import io.agentdashboard.core.internal.memory.SessionMemory;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A question put to a session's memory. */
public final class CheckoutView extends MemoryView {

    private static final int MAX_QUESTION = 4096;
    private static final int RECENT_QUESTIONS = 5;
    private static final String HEAD = "HEAD";

    /**
     * The page.
     *
     * @param checkout null until a question is asked
     * @param session null if there is no log of it
     * @param mistake what is wrong with the options; the page keeps its form
     * @param recentQuestions what the agent itself asked last, while nothing is asked here
     */
    public record Model(
            @Nullable Answer checkout,
            String sessionId,
            @Nullable LogSession session,
            GraphOrigin graph,
            List<String> sessions,
            List<String> recentQuestions,
            @Nullable String mistake)
            implements MayLackInput {

        @Override
        public @Nullable MissingInput missing() {
            if (mistake != null) {
                return new MissingInput("bad_request", mistake);
            }
            return checkout == null ? MissingInput.query("query") : null;
        }
    }

    /** A checkout, and what it is. */
    public record Answer(
            boolean available,
            boolean readOnly,
            String sessionId,
            String query,
            String reconstruction,
            Checkout payload) {}

    static final String RECONSTRUCTION = "This is the dashboard's reconstruction of a checkout."
            + " It has no vector lane, so its ranking can differ from what the agent gets.";

    public CheckoutView() {
        super("/checkout", "Checkout", "memory-checkout", RecallSource.class, OptionalInt.of(40));
    }

    /** The questions that the agent put to its memory last, newest first. */
    public static List<String> recentQuestions(SessionMemory memory) {
        ChosenLog log = memory.log();
        return log == null
                ? List.of()
                : log
                        .source()
                        .events(
                                new EventFilter(log.id(), "memory.checkout.completed", null, null, null, null, ""),
                                null,
                                2 * RECENT_QUESTIONS)
                        .stream()
                        .flatMap(event -> log.source().event(log.id(), event.seq()).stream())
                        .map(event ->
                                event.payload().get("query") instanceof String query ? WorkingSet.clip(query, 300) : "")
                        .filter(query -> !query.isEmpty())
                        .distinct()
                        .limit(RECENT_QUESTIONS)
                        .toList();
    }

    @Override
    public Model model(ViewRequest request) {
        return answer(request);
    }

    static Model answer(ViewRequest request) {
        String text = request.parameter("query").orElse("").strip();
        if (text.codePointCount(0, text.length()) > MAX_QUESTION) {
            throw ViewException.badRequest("query may have 4,096 characters at most.");
        }
        String refName = request.parameter("ref").orElse("").strip();
        Optional<RecallSource.Ref> named = refName.isEmpty()
                ? Optional.empty()
                : request.sources(RecallSource.class).stream()
                        .flatMap(source -> source.ref(refName).stream())
                        .findFirst();
        return SessionMemory.use(
                request,
                named.filter(ref -> !refName.equals(HEAD))
                        .map(RecallSource.Ref::sessionId)
                        .orElse(null),
                memory -> {
                    if (text.isEmpty()) {
                        return page(request, memory, null, recentQuestions(memory), null);
                    }
                    try {
                        RecallSource.Ref ref = refName.isEmpty() ? null : resolve(refName, named, memory);
                        return page(request, memory, answer(request, memory, text, ref), List.of(), null);
                    } catch (ViewException e) {
                        return page(request, memory, null, List.of(), e.getMessage());
                    }
                });
    }

    private static Model page(
            ViewRequest request,
            SessionMemory memory,
            @Nullable Answer answer,
            List<String> questions,
            @Nullable String mistake) {
        return new Model(
                answer,
                memory.sessionId(),
                memory.session(),
                GraphOrigin.of(memory),
                memory.sessionIds(request),
                questions,
                mistake);
    }

    private static Answer answer(
            ViewRequest request, SessionMemory memory, String text, RecallSource.@Nullable Ref ref) {
        GraphQuery.Moment asOf = Stream.of(
                        memory.asOf(request), ref == null ? null : memory.after(Math.max(0, ref.targetSeq())))
                .filter(Objects::nonNull)
                .min(Comparator.comparingLong(GraphQuery.Moment::seq))
                .orElse(null);
        Assembly.Question question = new Assembly.Question(
                text,
                Parameters.clamped(request, "limit", 10, 1, 50),
                Parameters.clamped(request, "replay_from_seq", 1, 1, Integer.MAX_VALUE),
                Parameters.clamped(request, "max_recent_events", 20, 1, 250),
                ref);
        return new Answer(
                true, true, memory.sessionId(), text, RECONSTRUCTION, new Assembly(memory, question, asOf).checkout());
    }

    /** HEAD is the latest event, unless it has been set for this session. */
    private static RecallSource.@Nullable Ref resolve(
            String name, Optional<RecallSource.Ref> named, SessionMemory memory) {
        Optional<RecallSource.Ref> own = named.filter(ref -> ref.sessionId().equals(memory.sessionId()));
        if (name.equals(HEAD)) {
            return own.or(() -> memory.event(
                                    memory.log() == null ? 0 : memory.log().latestSeq())
                            .map(last -> new RecallSource.Ref(
                                    HEAD, last.logId(), last.seq(), last.hash(), "head", last.at())))
                    .orElse(null);
        }
        return own.orElseThrow(() -> named.map(ref -> ViewException.badRequest(
                        "The ref '" + name + "' belongs to the session '" + ref.sessionId() + "'."))
                .orElse(ViewException.badRequest("There is no ref '" + name
                        + "'. Give HEAD, or a name like refs/heads/main that the agent has set.")));
    }
}
