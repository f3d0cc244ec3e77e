package io.agentdashboard.duckdb.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Text;
import io.agentdashboard.duckdb.internal.perspt.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one pass over a session's events leaves: all but the texts, which are read again when asked for. */
final class Ledger {

    static final int MAX_EVENTS = 200_000;
    private static final int MAX_SKIPPED_KINDS = 100;
    private static final int MAX_NAME_LENGTH = 100;

    /** A model call. Its prompt is in the events from {@code first} up to it. */
    record Turn(long first, long sequence, @Nullable String actor, String action) {}

    /** A saved candidate, with the artifacts of its files. */
    record Checkpoint(String id, @Nullable String nodeId, JsonNode control, JsonNode files) {}

    /** A decision and its section. */
    record Decided(Decision.Kind kind, long sequence, Decision decision) {}

    final List<Turn> turns = new ArrayList<>();
    final List<Decided> decisions = new ArrayList<>();
    final List<Activity> activity = new ArrayList<>();
    final Map<String, Checkpoint> checkpoints = new LinkedHashMap<>();
    final Map<String, List<EnergyReading>> energy = new LinkedHashMap<>();
    final Map<String, Long> remaining = new LinkedHashMap<>();
    JsonNode graph = Json.parse(null);
    int dispatches;
    int replans;

    private final HashChain chain = new HashChain();
    private final Map<String, Long> read = new HashMap<>();
    private final Map<String, Long> skipped = new HashMap<>();
    private final LedgerDecisions wording = new LedgerDecisions();
    private long promptStart;
    private boolean justSeeded;
    private boolean cut;

    private Ledger() {}

    static Ledger of(Store store, String runId) {
        return store.remember(snapshot -> read(snapshot, runId), "ledger", runId);
    }

    Integrity integrity() {
        return chain.result(read, skipped, notes().stream().findFirst().orElse(null));
    }

    List<String> notes() {
        return cut ? List.of("Only the first " + MAX_EVENTS + " events of this run are checked and shown.") : List.of();
    }

    private static Ledger read(Store store, String runId) {
        Ledger ledger = new Ledger();
        LedgerEvent.scan(store, runId, Long.MIN_VALUE, MAX_EVENTS - 1, row -> {
            ledger.chain.add(row);
            ledger.add(LedgerEvent.of(row));
        });
        ledger.cut = !store.query(
                        "SELECT 1 FROM {psp9_ledger_events} WHERE session_id = $1 AND sequence >= $2 LIMIT 1",
                        runId,
                        MAX_EVENTS)
                .isEmpty();
        return ledger;
    }

    private void add(LedgerEvent event) {
        switch (event.kind()) {
            case "session_started", "conversation_delta", "effect_applied" -> {}
            case "conversation_seeded" -> {
                promptStart = event.sequence();
                justSeeded = true;
            }
            case "turn_observed" -> addTurn(event);
            case "candidate_measured" -> measure(event);
            case "effect_boundary_measured" ->
                note(event, "Measured energy " + event.plain("energy") + " after one edit");
            case "durable_candidate_checkpoint" -> save(event);
            case "graph_revision" -> revise(event);
            case "scheduler_dispatch" -> {
                dispatches++;
                note(event, "Started");
            }
            case "session_resumed" -> {
                countRemaining(event.body());
                note(event, "Run resumed");
            }
            default -> {
                if (!decide(event)) {
                    skip(Text.cut(event.kind(), MAX_NAME_LENGTH));
                    return;
                }
            }
        }
        read.merge(event.kind(), 1L, Long::sum);
    }

    /** A conversation is its worker's. Another actor's turn in the middle of it was asked something not recorded. */
    private void addTurn(LedgerEvent event) {
        String actor = event.text("actor");
        String tools = Json.elements(event.body().at("/output/ToolCalls"))
                .map(call -> call.path("name").asText())
                .distinct()
                .collect(Collectors.joining(", "));
        String action = tools.isEmpty() ? "Answered in text" : "Called " + Text.cut(tools, MAX_NAME_LENGTH);
        boolean inConversation = justSeeded || actor == null || actor.equals("worker");
        turns.add(new Turn(inConversation ? promptStart : event.sequence(), event.sequence(), actor, action));
        promptStart = inConversation ? event.sequence() + 1 : promptStart;
        justSeeded = false;
    }

    private void skip(String kind) {
        skipped.merge(
                skipped.size() < MAX_SKIPPED_KINDS || skipped.containsKey(kind) ? kind : "(others)", 1L, Long::sum);
    }

    /** False if the event's kind is not known. */
    private boolean decide(LedgerEvent event) {
        Decided decided = wording.of(event).orElse(null);
        if (decided == null) {
            return false;
        }
        if (decided.kind() != Decision.Kind.GATE || !event.kind().equals("node_terminal")) {
            decisions.add(decided);
        }
        Decision decision = decided.decision();
        activity.add(new Activity(
                null, decision.nodeId(), decision.outcome(), decision.summary().replaceFirst("\\.$", "")));
        return true;
    }

    /** Each revision is a whole graph, and most only change a state. */
    private void revise(LedgerEvent event) {
        graph = event.body();
        String reason = event.plain("reason");
        if (!reason.equals("execution_update")) {
            replans += reason.equals("initial_plan") ? 0 : 1;
            decide(event);
        }
    }

    private void measure(LedgerEvent event) {
        Map<String, Double> components = new LinkedHashMap<>();
        Stream.of("syn", "str", "log", "boot", "sheaf")
                .forEach(name -> components.put(
                        Wording.component(name), event.body().path("residuals").isArray() ? 0.0 : Double.NaN));
        Json.elements(event.body().path("residuals"))
                .forEach(residual -> components.merge(
                        Wording.component(residual.path("component").asText("other")),
                        residual.path("score").asDouble(Double.NaN),
                        Double::sum));
        List<EnergyReading> readings = energy.computeIfAbsent(event.plain("node_id"), id -> new ArrayList<>());
        readings.add(new EnergyReading(
                readings.size() + 1, null, event.body().path("energy").asDouble(Double.NaN), components));
        note(event, "Measured energy " + event.plain("energy"));
    }

    private void save(LedgerEvent event) {
        JsonNode control = event.body().path("control");
        String id = requireNonNullElse(event.text("candidate_id"), "checkpoint-" + event.id());
        String unique = checkpoints.containsKey(id) ? id + "-" + event.id() : id;
        checkpoints.put(
                unique,
                new Checkpoint(
                        unique,
                        Json.text(control.path("node_id")),
                        control,
                        event.body().path("files")));
        countRemaining(control);
    }

    private void countRemaining(JsonNode control) {
        if (control.path("remaining_turns").isNumber()
                && control.path("remaining_rejection_budget").isNumber()) {
            remaining.put("turns", control.path("remaining_turns").asLong());
            remaining.put(
                    "rejections", control.path("remaining_rejection_budget").asLong());
        }
    }

    private void note(LedgerEvent event, String text) {
        activity.add(new Activity(null, event.text("node_id"), Activity.Outcome.INFO, text));
    }
}
