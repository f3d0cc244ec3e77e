package io.agentdashboard.duckdb;

import static io.agentdashboard.duckdb.Ledgers.event;
import static io.agentdashboard.duckdb.Ledgers.loop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskNode;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerTest extends ReadsADatabase {

    private static final String SESSION = Databases.session("s", "RUNNING_PSP9", "2026-09-01");
    private static final String NOTE = event("note", "{}");

    @Test
    void anIntactChainHasTheKnownHead() {
        read(SESSION, Ledgers.rows("s", NOTE, NOTE));
        assertThat(source.integrity("s").orElseThrow())
                .extracting(Integrity::events, Integrity::head, Integrity::problem)
                .containsExactly(2L, "20356699573da846b590faade872af30558e175b87018f6d4c7b8f28e1da9b40", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UPDATE psp9_ledger_events SET event_json = '{}' WHERE sequence = 1 | Event 1 does not match its hash
            UPDATE psp9_ledger_events SET prev_hash = 'x' WHERE sequence = 2   | Event 2 does not link
            DELETE FROM psp9_ledger_events WHERE sequence = 1                  | Event 1 is missing
            """)
    void aBrokenChainSaysWhere(String tampering, String problem) {
        read(SESSION, Ledgers.rows("s", NOTE, NOTE, NOTE), tampering);
        assertThat(source.integrity("s").orElseThrow().problem()).startsWith(problem);
    }

    @Test
    void unknownEventsAreCountedAndSkippedAndBothLoopEnvelopesRead() {
        read(
                SESSION,
                Ledgers.rows(
                        "s",
                        NOTE,
                        "{'event':",
                        "{'event':'other'}",
                        loop("new_kind", "'a':1"),
                        event(
                                "tool_loop",
                                "{'schema_version':2,'body':{'event':'candidate_measured','node_id':'n','energy':9}}"),
                        event("tool_loop", "{'event':'candidate_measured','node_id':'n','energy':4}"),
                        loop(
                                "candidate_measured",
                                "'node_id':'n','energy':1," + "'residuals':[{'component':'log','score':2},"
                                        + "{'component':'log','score':1}]")));
        assertThat(source.integrity("s").orElseThrow().skipped())
                .containsOnlyKeys("note", "(malformed)", "(other)", "new_kind", "(another schema version)");
        assertThat(source.energy("s", "n", 99, 99))
                .extracting(
                        EnergyReading::total, reading -> reading.components().get("logic"))
                .containsExactly(tuple(4.0, Double.NaN), tuple(1.0, 3.0));
    }

    @Test
    void theLastGraphWinsAndOnlyOrderingEdgesAreDependencies() {
        read(
                SESSION,
                Ledgers.rows(
                        "s",
                        event(
                                "graph_revision",
                                "{'reason':'initial_plan','nodes':[{'node_id':'gone','state':'ready'}]}"),
                        event("graph_revision", """
                        {'reason':'replan','edges':[{'src':'a','dst':'b','kind':'conflicts_with'}],'nodes':[
                         {'node_id':'a','state':{'stopped':{}}},{'node_id':'b','state':'running'},
                         {'node_id':'c','state':{'blocked_on_sensor':{'sensor':'lsp'}}},{'node_id':'d','state':'odd'}]}
                        """)));
        assertThat(source.tasks("s").nodes())
                .extracting(TaskNode::state)
                .containsExactly(NodeState.FAILED, NodeState.IN_PROGRESS, NodeState.QUEUED, NodeState.UNKNOWN);
        assertThat(source.tasks("s").edges()).extracting(TaskEdge::relation).containsExactly("conflicts with");
        assertThat(source.decisions("s", Decision.Kind.REWRITE, null, null, 9))
                .extracting(Decision::summary)
                .containsExactly("Revised the graph from 1 to 4 nodes.");
    }

    @Test
    void anotherActorsTurnDoesNotTakeTheWorkersPrompt() {
        read(
                SESSION,
                Ledgers.rows(
                        "s",
                        loop(
                                "conversation_delta",
                                "'record':{'delta':{'message':{'role':'user','content':'Try again'}}}"),
                        loop("turn_observed", "'actor':'architect','output':{'Text':'A plan'}"),
                        loop("turn_observed", "'actor':'worker','output':{'Text':'Done'}")));
        assertThat(source.callText("s", "1", CallText.Part.PROMPT, 99)).isEmpty();
        assertThat(source.callText("s", "2", CallText.Part.PROMPT, 99)
                        .orElseThrow()
                        .text())
                .isEqualTo("## User\nTry again");
    }

    @Test
    void aLedgerLongerThanOneBatchIsReadWhole() {
        read(SESSION, Ledgers.rows("s", Collections.nCopies(4001, NOTE).toArray(String[]::new)));
        assertThat(source.integrity("s").orElseThrow())
                .extracting(Integrity::events, Integrity::problem)
                .containsExactly(4001L, null);
    }
}
