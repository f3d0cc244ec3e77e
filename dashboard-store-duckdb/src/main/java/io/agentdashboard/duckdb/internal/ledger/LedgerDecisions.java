package io.agentdashboard.duckdb.internal.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.Decision.Kind;
import io.agentdashboard.api.run.Activity.Outcome;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The events that are decisions, in plain words. It must see them in order, as some refer to earlier ones. */
final class LedgerDecisions {

    private record Worded(Kind kind, Decision.Builder decision) {}

    private final Map<String, String> nodeOfRequest = new HashMap<>();
    private Set<String> planned = Set.of();

    /** Empty for a kind that is not known. */
    Optional<Ledger.Decided> of(LedgerEvent event) {
        if (event.kind().equals("approval_requested")) {
            nodeOfRequest.put(event.plain("request_id"), event.text("node_id"));
        }
        String node =
                event.body().has("request_id") ? nodeOfRequest.get(event.plain("request_id")) : event.text("node_id");
        return Optional.ofNullable(word(event))
                .map(worded -> new Ledger.Decided(
                        worded.kind(),
                        event.sequence(),
                        worded.decision().nodeId(node).build()));
    }

    private @Nullable Worded word(LedgerEvent event) {
        return switch (event.kind()) {
            case "graph_revision" -> revision(event);
            case "gate_decision_recorded" -> new Worded(Kind.GATE, gate(event));
            case "node_terminal" -> terminal(event);
            case "integration_failed" ->
                say(
                        Kind.ESCALATION,
                        event,
                        Outcome.FAILURE,
                        "Integration failed",
                        "The nodes' work could not be integrated.",
                        "reason");
            case "route_failover" ->
                say(
                        Kind.RECOVERY,
                        event,
                        Outcome.WARNING,
                        "Failover",
                        "Switched from " + model(event, "from_model") + " to " + model(event, "to_model") + ".",
                        "cause");
            case "recovery_handoff" ->
                say(
                        Kind.RECOVERY,
                        event,
                        Outcome.WARNING,
                        "Handoff",
                        "Handed over from " + model(event, "from_model") + " to " + model(event, "to_model") + ".",
                        "level");
            case "recovery_control_granted" ->
                say(
                        Kind.RECOVERY,
                        event,
                        Outcome.INFO,
                        "Recovery",
                        "Began to recover from a failure (" + Text.words(event.plain("failure")) + ").",
                        "level");
            case "recovery_contained" ->
                say(Kind.RECOVERY, event, Outcome.WARNING, "Contained", "Stopped recovering.", "reason");
            case "search_opened" -> search(event, "Opened a search for alternatives, within these limits.", "limits");
            case "search_closed" -> search(event, "Closed a search for alternatives, having used this much.", "usage");
            case "branch_forked", "branch_selected", "branch_committed", "branch_abandoned", "branch_ineligible" ->
                say(
                        Kind.RECOVERY,
                        event,
                        Outcome.INFO,
                        "Search",
                        "Alternative " + event.plain("branch_id") + " was "
                                + event.kind().substring("branch_".length()) + ".",
                        "reason");
            case "effect_denied" ->
                say(Kind.APPROVAL, event, Outcome.WARNING, "Denied", "A tool call was denied.", "reason");
            case "approval_requested" ->
                new Worded(
                        Kind.APPROVAL,
                        Decision.builder(event.id(), Outcome.INFO, "Requested", "Asked for approval of its changes.")
                                .files(Json.strings(event.body().path("paths"))));
            case "approval_resolved" ->
                verdict(event, "approved", "Its changes were approved.", "Its changes were rejected.");
            case "adjudication_verdict" ->
                verdict(event, "pass", "A second model passed the work.", "A second model rejected the work.");
            case "approval_correction_requested" ->
                say(Kind.APPROVAL, event, Outcome.WARNING, "Correction", "Review asked for a correction.", "feedback");
            default -> null;
        };
    }

    private Worded revision(LedgerEvent event) {
        List<String> ids = Json.elements(event.body().path("nodes"))
                .map(node -> node.path("node_id").asText())
                .toList();
        List<String> added = ids.stream().filter(id -> !planned.contains(id)).toList();
        boolean first = planned.isEmpty();
        String summary = first
                ? "Planned " + Text.count(ids.size(), "node") + "."
                : "Revised the graph from " + planned.size() + " to " + Text.count(ids.size(), "node") + ".";
        planned = Set.copyOf(ids);
        return new Worded(
                first ? Kind.PLAN : Kind.REWRITE,
                Decision.builder(
                                event.id(),
                                first ? Outcome.INFO : Outcome.WARNING,
                                Text.label(event.plain("reason")),
                                summary)
                        .addFact("Revision", event.plain("sequence"))
                        .nodes(added));
    }

    private static Decision.Builder gate(LedgerEvent event) {
        String kind = event.body().at("/decision/kind").asText();
        Decision.Builder decision = switch (kind) {
            case "hard_pass" ->
                Decision.builder(
                        event.id(), Outcome.SUCCESS, "Hard pass", "Accepted an attempt that passed every check.");
            case "accepted_by_descent" ->
                Decision.builder(
                        event.id(),
                        Outcome.INFO,
                        "Accepted by descent",
                        "Accepted an attempt that lowered the energy enough.");
            case "rejected_non_descending" ->
                Decision.builder(
                        event.id(),
                        Outcome.WARNING,
                        "Rejected",
                        "Rejected an attempt that did not lower the energy enough.");
            case "stopped_at_declared_floor" ->
                Decision.builder(
                        event.id(),
                        Outcome.WARNING,
                        "At its floor",
                        "Stopped at the lowest energy that it declared possible.");
            case "exhausted_with_certificate" ->
                Decision.builder(event.id(), Outcome.FAILURE, "Exhausted", "Ran out of attempts.");
            default -> Decision.builder(event.id(), Outcome.INFO, Text.label(kind), "Judged an attempt.");
        };
        return decision.addFact("Energy", event.plain("observed_energy"))
                .addFact("Best before", event.plain("best_accepted_before"))
                .addFact("Candidate", event.plain("candidate_id"));
    }

    /** Any other ending than a failure only repeats the last gate decision. It is marked as one, and not listed. */
    private static Worded terminal(LedgerEvent event) {
        return switch (event.body().at("/outcome/outcome").asText()) {
            case "hard_pass" -> say(Kind.GATE, event, Outcome.SUCCESS, "Completed", "Completed.");
            case "declared_floor" ->
                say(Kind.GATE, event, Outcome.WARNING, "At its floor", "Ended at its declared floor.");
            case "escalated" ->
                say(Kind.ESCALATION, event, Outcome.FAILURE, "Escalated", "Did not converge, and was escalated.");
            default ->
                event.body().hasNonNull("error")
                        ? say(Kind.ESCALATION, event, Outcome.FAILURE, "Error", "Ended with an error.", "error")
                        : say(
                                Kind.GATE,
                                event,
                                Outcome.INFO,
                                "Ended",
                                "Ended (" + Text.label(event.plain("outcome")) + ").");
        };
    }

    private static Worded verdict(LedgerEvent event, String flag, String yes, String no) {
        return event.body().path(flag).asBoolean()
                ? say(Kind.APPROVAL, event, Outcome.SUCCESS, "Approved", yes, "reason")
                : say(Kind.APPROVAL, event, Outcome.WARNING, "Rejected", no, "reason");
    }

    private static Worded search(LedgerEvent event, String summary, String field) {
        Worded worded = say(Kind.RECOVERY, event, Outcome.INFO, "Search", summary);
        JsonNode amounts = event.body().path(field);
        amounts.fieldNames()
                .forEachRemaining(name -> worded.decision().addFact(Text.label(name), Json.plain(amounts.path(name))));
        return worded;
    }

    private static Worded say(
            Kind kind, LedgerEvent event, Outcome outcome, String label, String summary, String... facts) {
        Decision.Builder decision = Decision.builder(event.id(), outcome, label, summary);
        Arrays.stream(facts).forEach(field -> decision.addFact(Text.label(field), event.plain(field)));
        return new Worded(kind, decision);
    }

    private static String model(LedgerEvent event, String field) {
        return event.body().path(field).path("model").asText("a model");
    }
}
