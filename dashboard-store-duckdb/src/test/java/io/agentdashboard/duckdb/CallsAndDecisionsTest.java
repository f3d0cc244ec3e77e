package io.agentdashboard.duckdb;

import static io.agentdashboard.duckdb.Databases.insert;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.view.ViewException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CallsAndDecisionsTest extends ReadsADatabase {

    private static final CallFilter ALL = CallFilter.all("s");
    private static final String CALL = "model, prompt, response, tokens_in, tokens_out, latency_ms";

    @Test
    void onlyARowWithoutTextBeforeItsTwinWithTextIsADouble() {
        read(
                RUNNING,
                insert(
                        "llm_requests",
                        CALL,
                        "'m', '', '', 1, 1, 5",
                        "'m', '', '', 1, 1, 5",
                        "'m', '', '', 10, 1, 5",
                        "'m', 'p', 'r', 10, 1, 5",
                        "'m', 'p', 'r', 10, 1, 5",
                        "'m', '', '', 100, 1, 5",
                        "'m', 'p', 'r', 100, 1, 6"));
        assertThat(source.calls(ALL, null, 99)).extracting(ModelCall::id).containsExactly("7", "6", "5", "4", "2", "1");
        assertThat(source.callSummary(ALL).total().tokensIn()).isEqualTo(222);
    }

    @Test
    void aLongDoubledSessionPagesWithoutLossOrRepeat() {
        read(RUNNING, """
                INSERT INTO llm_requests (id, model, prompt, response, tokens_in)
                SELECT i, 'm', repeat('p', i % 2), '', 1 + i // 2 FROM range(3000) t(i)""");
        List<ModelCall> all = new ArrayList<>();
        for (List<ModelCall> page = source.calls(ALL, null, 77); !page.isEmpty(); ) {
            all.addAll(page);
            page = source.calls(ALL, page.get(page.size() - 1).id(), 77);
        }
        assertThat(all).hasSize(1500).extracting(ModelCall::tokensIn).doesNotHaveDuplicates();
        assertThat(source.callSummary(ALL).total().calls()).isEqualTo(1500);
    }

    @Test
    void whatWasNotReportedIsLeftOutOfTheSums() {
        read(
                RUNNING,
                "INSERT INTO llm_requests (model, tokens_in, tokens_out, latency_ms) SELECT 'm', 0, 0, i"
                        + " FROM range(101) t(i)");
        assertThat(source.callSummary(ALL).total())
                .isEqualTo(new CallSummary.Usage(null, 101, 0, null, null, 5050L, 51L, 95L));
        assertThat(source.callText("s", "1", CallText.Part.PROMPT, 9)).isEmpty();
    }

    @Test
    void aCallBelongsToItsSessionAlone() {
        read(RUNNING, insert("llm_requests", "session_id, prompt", "'other', 'private'"));
        assertThat(source.call("s", "1")).isEmpty();
        assertThat(source.callText("s", "1", CallText.Part.PROMPT, 9)).isEmpty();
        assertThatThrownBy(() -> source.calls(ALL, "1 OR true", 9)).isInstanceOf(ViewException.class);
    }

    @Test
    void aMalformedCellIsNamedAndTheRestOfItsRowStays() {
        read(
                RUNNING,
                insert(
                        "escalation_reports",
                        "node_id, category, action, stage_outcomes, evidence, affected_node_ids",
                        "'n', 'contract_mismatch', '{\"node_split\"', '', 'energy: 4.00 | attempts: 3', '[\"m\"]'"),
                insert("verification_results", "node_id, result_json", "'n', '{'"),
                insert("provisional_branches", "node_id, branch_id, state", "'n', 'b', 'merged'"),
                insert("artifact_bundles", "node_id, bundle_json", "'n', '{\"artifacts\":'"));
        Decision escalation =
                source.decisions("s", Decision.Kind.ESCALATION, null, null, 9).get(0);
        assertThat(escalation.summary()).startsWith("Did not converge after 3 attempts");
        assertThat(escalation.facts()).isEqualTo(Map.of("Malformed in the database", "action"));
        assertThat(escalation.nodes()).containsExactly("m");
        assertThat(source.decisions("s", Decision.Kind.VERIFICATION, null, null, 9))
                .extracting(Decision::label)
                .containsExactly("Stages not recorded");
        assertThat(source.files("s", "b").notes()).singleElement().asString().contains("malformed");
    }

    @Test
    void aMissingOrMisshapenValueIsNotStatedAsAFact() {
        read(
                RUNNING,
                insert("rewrite_records", "node_id, action, inserted_nodes", "'n', '{\"node_split\":{}}', '42'"),
                insert("repair_footprints", "node_id", "'n'"),
                insert("context_provenance", "node_id", "'n'"));
        assertThat(Stream.of(Decision.Kind.REWRITE, Decision.Kind.REPAIR, Decision.Kind.CONTEXT)
                        .map(kind -> source.decisions("s", kind, null, null, 1)
                                .get(0)
                                .summary()))
                .containsExactly(
                        "Chose to split it.", "Applied a correction.", "The size of its context is not recorded.");
        assertThat(source.decisions("s", Decision.Kind.REWRITE, null, null, 1)
                        .get(0)
                        .facts())
                .containsValue("inserted_nodes");
    }

    @Test
    void aBranchThatAKillLeftOpenEndsWithItsLastStepOnceTheNodeRunsAgain() {
        read(
                RUNNING,
                insert(
                        "provisional_branches",
                        "node_id, state, created_at",
                        "'n', 'active', '2026-07-01 12:01:00'",
                        "'n', 'active', '2026-07-02 09:00:00'"),
                insert("srbn_step_records", "node_id, step, created_at", "'n', 'speculate', '2026-07-01 12:02:00'"));
        assertThat(source.timeline("s").runs())
                .extracting(Timeline.Span::name, Timeline.Span::end)
                .containsExactly(tuple("Interrupted", Instant.parse("2026-07-01T12:02:00Z")), tuple("Active", null));
    }

    @Test
    void severalOperationsOnOneFileAreAllKept() {
        read(
                RUNNING,
                insert("provisional_branches", "node_id, branch_id, state", "'n', 'b', 'merged'"),
                insert("artifact_bundles", "node_id, bundle_json", """
                        'n', '{"artifacts":[{"operation":"move","from":".env","to":"f"},
                          {"operation":"diff","path":"f","patch":"@@ -1 +1 @@\\n+one"},
                          {"operation":"diff","path":"f","patch":"--- f\\n+++ f\\n@@ -9 +9 @@\\n+two"}]}'"""));
        assertThat(source.files("s", "b").files())
                .extracting(SandboxFiles.Entry::movedFrom)
                .containsExactly(".env");
        assertThat(UTF_8.decode(source.file("s", "b", "f").orElseThrow().patch().bytes())
                        .toString())
                .isEqualTo("@@ -1 +1 @@\n+one\n@@ -9 +9 @@\n+two\n");
    }

    @Test
    void eachBranchOfANodeGetsItsOwnBundleAndReason() {
        read(
                RUNNING,
                insert(
                        "provisional_branches",
                        "node_id, branch_id, state, created_at",
                        "'n', 'b1', 'flushed', '2026-07-01 12:01:00'",
                        "'n', 'b2', 'flushed', '2026-07-01 12:03:00'"),
                insert(
                        "escalation_reports",
                        "node_id, category, action, created_at",
                        "'n', 'x', '{\"grounded_retry\":{}}', '2026-07-01 12:02:00'"),
                insert(
                        "artifact_bundles",
                        "node_id, bundle_json, created_at",
                        "'n', '{\"artifacts\":[{\"operation\":\"move\",\"from\":\"a\",\"to\":\"b\"}]}',"
                                + " '2026-07-01 12:02:00'"));
        assertThat(source.sandbox("s", "b1").orElseThrow().reason()).contains("retry");
        assertThat(source.files("s", "b1").files())
                .containsExactly(new SandboxFiles.Entry("b", SandboxFiles.Change.MOVED, "a"));
        assertThat(source.sandbox("s", "b2").orElseThrow().reason()).isEqualTo("No reason is recorded.");
        assertThat(source.files("s", "b2").files()).isEmpty();
    }
}
