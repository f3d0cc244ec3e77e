package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.run.Activity.Outcome;
import io.agentdashboard.api.run.Check;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Text;
import io.agentdashboard.duckdb.internal.perspt.Wording;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each kind of decision row in plain words. A malformed JSON cell is named as such, and the rest of the row stays. */
final class DecisionRows {

    private static final Pattern ATTEMPTS = Pattern.compile("(?:^|\\| )attempts: (\\d{1,9})");
    private static final Pattern DIAGNOSTIC = Pattern.compile("message: \"((?:[^\"\\\\]++|\\\\.)*+)\"");

    /** The other JSON columns hold arrays. */
    private static final Set<String> OBJECT_COLUMNS =
            Set.of("action", "energy_snapshot", "plan_json", "result_json", "bundle_json");

    private static final int SHORT_HASH = 12;

    private DecisionRows() {}

    static Decision.Builder escalation(Row row) {
        JsonNode action = Json.parse(row.text("action"));
        Matcher attempts = ATTEMPTS.matcher(row.textOrEmpty("evidence"));
        String after = attempts.find() ? " after " + Text.count(Long.parseLong(attempts.group(1)), "attempt") : "";
        Decision.Builder decision = start(
                        row,
                        Outcome.FAILURE,
                        Text.label(row.textOrEmpty("category")),
                        "Did not converge" + after + "; " + Wording.action(Json.variant(action)) + ".",
                        "action",
                        "energy_snapshot",
                        "stage_outcomes",
                        "affected_node_ids")
                // In this column v_syn holds the total.
                .addFact(
                        "Energy",
                        Json.number(Json.parse(row.text("energy_snapshot")).path("v_syn")))
                .nodes(strings(row, "affected_node_ids"))
                .checks(StageOutcomes.toChecks(Json.parse(row.text("stage_outcomes"))))
                .evidence(evidence(row.textOrEmpty("evidence").replace(" | ", "\n")));
        return withFields(decision, action);
    }

    static Decision.Builder rewrite(Row row) {
        JsonNode action = Json.parse(row.text("action"));
        List<String> inserted = strings(row, "inserted_nodes");
        String effect = inserted.isEmpty()
                ? "; the graph stayed as it was"
                : "; this added " + Text.count(inserted.size(), "node");
        Decision.Builder decision = start(
                        row,
                        inserted.isEmpty() ? Outcome.INFO : Outcome.WARNING,
                        Wording.actionLabel(Json.variant(action)),
                        Text.label(Wording.action(Json.variant(action)))
                                + (Json.parse(row.text("inserted_nodes")).isArray() ? effect : "") + ".",
                        "action",
                        "inserted_nodes")
                .addFact("Cause", Text.words(row.textOrEmpty("category")))
                .nodes(Stream.concat(inserted.stream(), strings(row, "requeued_nodes").stream())
                        .toList());
        return withFields(decision, action);
    }

    static Decision.Builder plan(Row row) {
        JsonNode tasks = Json.parse(row.text("plan_json")).path("tasks");
        List<String> ids = Json.elements(tasks)
                .map(task -> Json.text(task.path("id")))
                .filter(Objects::nonNull)
                .toList();
        return start(
                        row,
                        Outcome.INFO,
                        "Revision " + row.textOrEmpty("sequence"),
                        tasks.isArray() ? "Planned " + Text.count(ids.size(), "node") + "." : "Drew up a plan.",
                        "plan_json")
                .addFact("Reason", Text.words(row.textOrEmpty("reason")))
                .addFact("Status", Text.words(row.textOrEmpty("status")))
                .nodes(ids);
    }

    static Decision.Builder verification(Row row) {
        JsonNode result = Json.parse(row.text("result_json"));
        List<Check> checks = StageOutcomes.toChecks(result.path("stage_outcomes"));
        String summary = Text.cut(result.path("summary").asText(""), Text.SHORT);
        Decision.Builder decision;
        if (row.isTrue("degraded")) {
            decision = start(
                    row,
                    Outcome.WARNING,
                    "Degraded",
                    Text.cut(requireNonNullElse(row.text("degraded_reason"), summary), Text.SHORT),
                    "result_json");
        } else if (row.isTooLarge("result_json")) {
            decision = start(row, Outcome.INFO, "Stages not read", summary, "result_json");
        } else if (checks.stream().anyMatch(check -> check.result() == Check.Result.FAILED)) {
            decision = start(row, Outcome.FAILURE, "Failed", summary, "result_json");
        } else {
            decision = start(
                    row,
                    checks.isEmpty() ? Outcome.INFO : Outcome.SUCCESS,
                    checks.isEmpty() ? "Stages not recorded" : "Passed",
                    summary,
                    "result_json");
        }
        boolean tested = checks.stream()
                .anyMatch(check -> check.name().equals("tests") && check.result() != Check.Result.SKIPPED);
        return decision.checks(checks)
                .addFact("Tests passed", tested ? row.integer("tests_passed") : null)
                .addFact("Tests failed", tested ? row.integer("tests_failed") : null)
                .addFact("Diagnostics", row.integer("diagnostics_count"));
    }

    static Decision.Builder sheafValidation(Row row) {
        boolean passed = row.isTrue("passed");
        String validator = row.textOrEmpty("validator_class");
        double energy = row.real("v_sheaf_contribution");
        return start(
                        row,
                        passed ? Outcome.SUCCESS : Outcome.FAILURE,
                        passed ? "Passed" : "Failed",
                        (passed
                                        ? "Passed the " + Text.words(validator) + " check"
                                        : Wording.failedSheafCheck(validator))
                                + ".",
                        "affected_files",
                        "requeue_targets")
                .addFact("Sheaf energy", energy > 0 ? Text.number(energy) : null)
                .nodes(strings(row, "requeue_targets"))
                // The agent sometimes lists the node itself among the files.
                .files(strings(row, "affected_files").stream()
                        .filter(file -> !file.equals(row.text("node_id")))
                        .toList())
                .evidence(evidence(row.textOrEmpty("evidence_summary")));
    }

    static Decision.Builder correction(Row row) {
        boolean accepted = row.isTrue("accepted");
        String reply = switch (row.textOrEmpty("parse_state")) {
            case "strict_json_ok" -> "was well formed";
            case "tolerant_recovery_ok" -> "was usable after repair";
            case "no_structured_payload" -> "held no changes that could be read";
            case "schema_invalid" -> "had the wrong shape";
            case "semantically_rejected" -> "proposed changes that are not allowed";
            case "empty_bundle" -> "proposed nothing";
            default -> "was " + Text.words(row.textOrEmpty("parse_state"));
        };
        return start(
                        row,
                        accepted ? Outcome.SUCCESS : Outcome.WARNING,
                        accepted ? "Accepted" : "Rejected",
                        "Correction " + row.textOrEmpty("attempt") + ": the model's reply " + reply + ".")
                .addFact("Reason", Text.cut(row.textOrEmpty("rejection_reason"), Text.SHORT))
                .addFact("Next", Text.words(row.textOrEmpty("retry_classification")))
                .addFact("Reply length", row.integer("response_length"));
    }

    /** {@code resolved} is always false, so it is not shown. */
    static Decision.Builder repair(Row row) {
        List<SandboxFiles.Entry> changes = Bundle.of(row).files();
        List<String> files = strings(row, "affected_files");
        int changed = Math.max(files.size(), changes.size());
        double energy = row.real("next_energy");
        String effect = Double.isNaN(energy) ? "." : "; the next energy was " + Text.number(energy) + ".";
        // The diagnosis is a Rust debug dump, of which only the messages are fit to read.
        String messages = DIAGNOSTIC
                .matcher(row.textOrEmpty("diagnosis"))
                .results()
                .map(match -> match.group(1).replace("\\n", "\n").replace("\\\"", "\""))
                .collect(Collectors.joining("\n"));
        return start(
                        row,
                        Outcome.INFO,
                        "Attempt " + row.textOrEmpty("attempt"),
                        (changed == 0 ? "Applied a correction" : "Changed " + Text.count(changed, "file")) + effect,
                        "bundle_json",
                        "affected_files")
                .addFact(
                        "Operations",
                        changes.stream()
                                .map(change -> change.change().name().toLowerCase(Locale.ROOT))
                                .distinct()
                                .collect(Collectors.joining(", ")))
                .files(files)
                .evidence(evidence(
                        messages.isEmpty() && !row.textOrEmpty("diagnosis").startsWith("[")
                                ? row.textOrEmpty("diagnosis")
                                : messages));
    }

    static Decision.Builder review(Row row) {
        String outcome = row.textOrEmpty("outcome");
        boolean approved = outcome.contains("approved");
        return start(
                        row,
                        approved ? Outcome.SUCCESS : Outcome.WARNING,
                        approved ? "Approved" : "Not approved",
                        Wording.review(outcome) + ".")
                .addFact("Note", Text.cut(row.textOrEmpty("reviewer_note"), Text.SHORT));
    }

    static Decision.Builder context(Row row) {
        Integer files = row.integer("included_file_count");
        Integer bytes = row.integer("total_bytes");
        String summary = files == null || bytes == null
                ? "The size of its context is not recorded."
                : "Was given " + Text.count(files, "file") + ", " + Text.count(bytes, "byte") + " in all.";
        return start(row, Outcome.INFO, "Context", summary, "structural_hashes", "summary_hashes", "dependency_hashes")
                .addFact("Interfaces", hashes(row, "structural_hashes"))
                .addFact("Summaries", hashes(row, "summary_hashes"))
                .addFact("Dependencies", hashes(row, "dependency_hashes"));
    }

    static Decision.Builder digest(Row row) {
        return start(
                        row,
                        Outcome.INFO,
                        "Version " + row.textOrEmpty("version"),
                        "Recorded a digest (" + Text.words(row.textOrEmpty("artifact_kind")) + ").")
                .addFact("Hash", shortHash(row.textOrEmpty("hash")))
                .files(Stream.ofNullable(row.text("source_path")).toList());
    }

    private static Decision.Builder start(
            Row row, Outcome outcome, String label, String summary, String... jsonColumns) {
        String malformed = Arrays.stream(jsonColumns)
                .filter(column -> !row.isTooLarge(column) && isMalformed(row, column))
                .collect(Collectors.joining(", "));
        return Decision.builder(row.textOrEmpty("id"), outcome, label, summary)
                .addFact("Malformed in the database", malformed)
                .addFact(
                        "Over 8 MiB, so not read",
                        Arrays.stream(jsonColumns).filter(row::isTooLarge).collect(Collectors.joining(", ")));
    }

    private static boolean isMalformed(Row row, String column) {
        JsonNode value = Json.parse(row.text(column));
        return row.text(column) != null && !(OBJECT_COLUMNS.contains(column) ? value.isObject() : value.isArray());
    }

    /** Adds an action's own fields, but for those that repeat the evidence. */
    private static Decision.Builder withFields(Decision.Builder decision, JsonNode action) {
        JsonNode fields = action.path(Json.variant(action));
        fields.fieldNames()
                .forEachRemaining(name -> decision.addFact(
                        Text.label(name), name.startsWith("evidence") ? null : Json.plain(fields.path(name))));
        return decision;
    }

    /** An entry is an id and a hash, joined by the last colon. */
    private static String hashes(Row row, String column) {
        return Text.cut(
                strings(row, column).stream()
                        .map(entry -> entry.lastIndexOf(':') < 0
                                ? entry
                                : entry.substring(0, entry.lastIndexOf(':')) + " ("
                                        + shortHash(entry.substring(entry.lastIndexOf(':') + 1)) + ")")
                        .collect(Collectors.joining(", ")),
                Text.SHORT);
    }

    private static String shortHash(String hash) {
        return hash.substring(0, Math.min(SHORT_HASH, hash.length()));
    }

    private static List<String> strings(Row row, String column) {
        return Json.strings(Json.parse(row.text(column)));
    }

    private static @Nullable String evidence(String text) {
        return text.isEmpty() ? null : Text.cut(text, Text.LONG);
    }
}
