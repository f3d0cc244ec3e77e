package io.agentdashboard.duckdb.internal.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.RowIds;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Model turns. The ledger stores a conversation as additions, so a turn's prompt is what was added since the last. */
record LedgerTurns(Store store, String runId, Ledger ledger) implements RunReader.Calls {

    private static final String NOTE = "This run is in perspt's ledger format, which records no time, model, node,"
            + " tokens or latency for a call. A prompt is what was added to the conversation"
            + " since the call before.";

    @Override
    public List<ModelCall> page(CallFilter filter, @Nullable String after, int limit) {
        long bound = RowIds.bound(after);
        return LedgerRun.newestFirst(matching(filter))
                .filter(turn -> turn.sequence() < bound)
                .limit(limit)
                .map(LedgerTurns::call)
                .toList();
    }

    @Override
    public CallSummary summary(CallFilter filter) {
        CallSummary.Usage total = new CallSummary.Usage(null, matching(filter).size(), 0, null, null, null, null, null);
        return new CallSummary(
                total,
                total.calls() == 0 ? List.of() : List.of(total),
                List.of(),
                notes(),
                "The ledger holds no such text for this call.");
    }

    @Override
    public Optional<ModelCall> find(String id) {
        return turn(id).map(LedgerTurns::call);
    }

    @Override
    public Optional<CallText> text(String id, CallText.Part part, int maxCharacters) {
        return turn(id).map(turn -> {
                    StringJoiner text = new StringJoiner("\n\n");
                    boolean prompt = part == CallText.Part.PROMPT;
                    LedgerEvent.scan(
                            store,
                            runId,
                            prompt ? turn.first() : turn.sequence(),
                            turn.sequence() - (prompt ? 1 : 0),
                            row -> {
                                LedgerEvent event = LedgerEvent.of(row);
                                // Another actor's turn may lie between a prompt's messages.
                                if (!prompt || !event.kind().equals("turn_observed")) {
                                    texts(event).forEach(text::add);
                                }
                            });
                    return text.toString();
                })
                .filter(text -> !text.isEmpty())
                .map(text -> CallText.of(text, maxCharacters));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(NOTE));
        notes.addAll(ledger.notes());
        if (ledger.integrity().skipped().keySet().stream().anyMatch(kind -> kind.startsWith("("))) {
            notes.add("Some events could not be read at all, so calls may be missing. The Overview counts them.");
        }
        return notes;
    }

    private Optional<Ledger.Turn> turn(String id) {
        return RowIds.parse(id)
                .flatMap(sequence -> ledger.turns.stream()
                        .filter(turn -> turn.sequence() == sequence)
                        .findFirst());
    }

    private List<Ledger.Turn> matching(CallFilter filter) {
        if (filter.model() != null || filter.nodeId() != null) {
            return List.of();
        }
        if (filter.text().isEmpty()) {
            return ledger.turns;
        }
        String wanted = filter.text().toLowerCase(Locale.ROOT);
        String id = runId;
        NavigableSet<Long> hits = store.remember(snapshot -> search(snapshot, id, wanted), "ledger search", id, wanted);
        return ledger.turns.stream()
                .filter(turn -> Stream.ofNullable(hits.ceiling(turn.first())).anyMatch(hit -> hit <= turn.sequence()))
                .toList();
    }

    private static NavigableSet<Long> search(Store store, String runId, String wanted) {
        NavigableSet<Long> hits = new TreeSet<>();
        LedgerEvent.scan(store, runId, 0, Ledger.MAX_EVENTS, row -> {
            LedgerEvent event = LedgerEvent.of(row);
            if (texts(event).anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted))) {
                hits.add(event.sequence());
            }
        });
        return hits;
    }

    /** The model's own additions are left out, as each repeats the response of its turn. */
    private static Stream<String> texts(LedgerEvent event) {
        JsonNode body = event.body();
        return switch (event.kind()) {
            case "conversation_seeded" ->
                Json.elements(body.at("/seed/conversation/messages")).map(LedgerTurns::message);
            case "conversation_delta" ->
                Stream.of(body.at("/record/delta/message"))
                        .filter(message -> message.isObject()
                                && !message.path("role").asText().startsWith("assistant"))
                        .map(LedgerTurns::message);
            case "turn_observed" ->
                Stream.concat(
                        Stream.ofNullable(Json.text(body.at("/output/Text"))), toolCalls(body.at("/output/ToolCalls")));
            default -> Stream.empty();
        };
    }

    private static String message(JsonNode message) {
        return "## " + Text.label(message.path("role").asText()) + "\n"
                + message.path("content")
                        .asText(toolCalls(message.path("calls")).collect(Collectors.joining("\n")));
    }

    private static Stream<String> toolCalls(JsonNode calls) {
        return Json.elements(calls).map(call -> {
            StringBuilder text = new StringBuilder("## Tool call\ntool: ")
                    .append(call.path("name").asText());
            JsonNode arguments = call.path("arguments");
            arguments.fieldNames().forEachRemaining(name -> {
                String value = arguments.path(name).isTextual()
                        ? arguments.path(name).textValue()
                        : arguments.path(name).toString();
                text.append('\n')
                        .append(name)
                        .append(value.contains("\n") ? ":\n```\n" + value.stripTrailing() + "\n```" : ": " + value);
            });
            return text.toString();
        });
    }

    private static ModelCall call(Ledger.Turn turn) {
        return new ModelCall(
                Long.toString(turn.sequence()), null, null, null, turn.actor(), turn.action(), null, null, null);
    }
}
