package io.agentdashboard.duckdb;

import static io.agentdashboard.duckdb.Databases.insert;
import static io.agentdashboard.duckdb.Databases.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.run.TaskEdge;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.TaskNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingRunsTest extends ReadsADatabase {

    @ParameterizedTest
    @CsvSource({"10:05:00, 10:00:00", "19:05:00, 19:00:00", "06:19:59, 06:15:00"})
    void aCommitRevealsTheWritersOffset(String committedUtc, String startedUtc) {
        read(RUNNING, commit("s", "2026-07-01 12:05:00.7", "2026-07-01T" + committedUtc + "Z"));
        assertThat(run("s").startedAt()).isEqualTo("2026-07-01T" + startedUtc + "Z");
        assertThat(run("s").notes()).isEmpty();
    }

    @Test
    void soDoesACorrection() {
        read(
                RUNNING,
                insert(
                        "correction_attempts",
                        "node_id, accepted, created_at",
                        "'n', true, " + Instant.parse("2026-07-01T09:01:00Z").getEpochSecond()),
                insert("repair_footprints", "node_id, created_at", "'n', '2026-07-01 12:01:00.4'"));
        assertThat(run("s").startedAt()).isEqualTo("2026-07-01T09:00:00Z");
    }

    @Test
    void beforeEitherTheFilesTimeDoes() throws IOException {
        Databases.writePerspt(folder.resolve("perspt.db"), RUNNING);
        Files.setLastModifiedTime(folder.resolve("perspt.db"), FileTime.from(Instant.parse("2026-07-01T17:00:01Z")));
        source = DuckDbSource.watch(folder.resolve("perspt.db"));
        assertThat(run("s").startedAt()).isEqualTo("2026-07-01T17:00:00Z");
        assertThat(run("s").notes()).singleElement().asString().contains("UTC-05:00");
    }

    @Test
    void withNoEvidenceUtcIsAssumedAndSaidToBe() {
        read(RUNNING);
        assertThat(run("s").startedAt()).isEqualTo("2026-07-01T12:00:00Z");
        assertThat(run("s").notes()).singleElement().asString().contains("taken to be UTC");
    }

    @Test
    void eachSessionKeepsItsOwnOffsetAndOthersBorrowTheNearest() {
        read(
                session("winter", "COMPLETED", "2026-01-10 12:00:00"),
                commit("winter", "2026-01-10 12:00:00", "2026-01-10T11:00:00Z"),
                session("summer", "COMPLETED", "2026-07-10 12:00:00"),
                commit("summer", "2026-07-10 12:00:00", "2026-07-10T10:00:00Z"),
                RUNNING);
        assertThat(run("winter").startedAt()).isEqualTo("2026-01-10T11:00:00Z");
        assertThat(run("summer").startedAt()).isEqualTo("2026-07-10T10:00:00Z");
        assertThat(run("s").startedAt()).isEqualTo("2026-07-01T10:00:00Z");
        assertThat(run("s").notes()).singleElement().asString().contains("nearest other session");
    }

    @Test
    void pagesFollowTrueTimeEvenWhenWallClocksDisagree() {
        Random random = new Random(1);
        List<String> rows =
                new ArrayList<>(List.of(insert("sessions", "session_id, task, status", "'undated', 't', 'FAILED'")));
        for (int i = 0; i < 30; i++) {
            Instant start = Instant.parse("2026-07-01T00:00:00Z").plus(Duration.ofHours(random.nextInt(20)));
            String wall = LocalDateTime.ofInstant(start, ZoneOffset.ofHours(random.nextInt(-8, 9))) + ":00";
            rows.addAll(List.of(session("s" + i, "COMPLETED", wall), commit("s" + i, wall, start.toString())));
        }
        read(rows.toArray(String[]::new));
        List<Run> all = source.runs(RunQuery.newest(99));
        assertThat(all).hasSize(31).isSortedAccordingTo(Comparator.comparing(RunQuery.Position::of));

        List<Run> paged = new ArrayList<>();
        for (List<Run> page = source.runs(RunQuery.newest(4)); !page.isEmpty(); ) {
            paged.addAll(page);
            page = source.runs(new RunQuery(null, "", RunQuery.Position.of(page.get(page.size() - 1)), 4));
        }
        assertThat(paged).isEqualTo(all);
    }

    @Test
    void statusesAreTranslatedOrKeptAndSearchTextIsOnlyText() {
        read(RUNNING, session("ledger", "RUNNING_PSP9", "2026-01-02"), session("50%", "Hibernating", "2026-01-01"));
        assertThat(source.runs(new RunQuery(RunStatus.RUNNING, "", null, 9)))
                .extracting(Run::id)
                .containsExactly("s", "ledger");
        assertThat(source.runs(new RunQuery(null, "%", null, 9)))
                .extracting(Run::status)
                .containsExactly(new RunStatus("Hibernating"));
        assertThat(source.runs(new RunQuery(null, "' OR 1=1 --", null, 9))).isEmpty();
        assertThat(source.runs(new RunQuery(null, "TASK LED", null, 9))).hasSize(1);
    }

    @Test
    void aNodesStateFollowsItsLatestRun() {
        read(
                RUNNING,
                insert(
                        "provisional_branches",
                        "node_id, branch_id, state, created_at",
                        "'again', 'b1', 'flushed', '2026-07-01 12:01:00'",
                        "'again', 'b2', 'active', '2026-07-01 12:03:00'",
                        "'twice', 'b3', 'flushed', '2026-07-01 12:01:00'",
                        "'twice', 'b4', 'flushed', '2026-07-01 12:03:00'"),
                insert(
                        "escalation_reports",
                        "node_id, action, created_at",
                        "'twice', '{\"grounded_retry\":{}}', '2026-07-01 12:02:00'"),
                insert(
                        "node_states",
                        "node_id, state",
                        "'stored', 'Completed'",
                        "'stored', 'sheaf_check'",
                        "'odd', 'Dreaming'"),
                insert("task_graph_edges", "parent_node_id, child_node_id", "'again', 'later'", "'again', 'later'"));
        TaskGraph graph = source.tasks("s");
        assertThat(graph.edges()).containsExactly(TaskEdge.of("again", "later"));
        assertThat(graph.nodes())
                .extracting(TaskNode::id, TaskNode::state, TaskNode::stateNote, TaskNode::sandbox)
                .containsExactlyInAnyOrder(
                        tuple("again", NodeState.IN_PROGRESS, null, "b2"),
                        tuple("later", NodeState.QUEUED, null, null),
                        tuple("twice", NodeState.FAILED, "Its sandbox was discarded; no reason is recorded", null),
                        tuple("stored", NodeState.IN_PROGRESS, "Stored as sheaf_check", null),
                        tuple("odd", NodeState.UNKNOWN, "Stored as Dreaming", null));
    }

    @Test
    void aMalformedCellCostsOnlyItself() {
        read(
                RUNNING,
                insert("plan_revisions", "sequence, plan_json", "1, '{\"tasks\":['"),
                insert("verification_results", "node_id, result_json", "'n', 'null'"),
                insert("artifact_bundles", "node_id, touched_files", "'n', '[1, \"a.py\", null]'"),
                insert(
                        "escalation_reports",
                        "node_id, category, action, stage_outcomes",
                        "'n', 'new_kind', '{', '[3]'"),
                insert("node_states", "node_id, state, goal, committed_at", "'n', 'Completed', 'Goal', 'yesterday'"));
        assertThat(source.tasks("s").nodes())
                .extracting(TaskNode::goal, TaskNode::touchedFiles)
                .containsExactly(tuple("Goal", List.of("a.py")));
        assertThat(source.activity("s", "n", 9))
                .extracting(Activity::text)
                .contains("Escalated (new kind); its next step is not recorded");
    }

    @Test
    void energyIsNumberedByRowAndPagedBackwards() {
        read(
                RUNNING,
                insert(
                        "energy_history",
                        "node_id, v_total",
                        "'n', 0.1",
                        "'other', 9",
                        "'n', 'NaN'",
                        "'n', NULL",
                        "'n', 4"));
        assertThat(source.energy("s", "n", Integer.MAX_VALUE, 3))
                .extracting(EnergyReading::number)
                .containsExactly(2, 3, 4);
        assertThat(source.energy("s", "n", 3, 3))
                .extracting(EnergyReading::total)
                .containsExactly(0.1, Double.NaN);
    }

    private static String commit(String session, String wall, String utc) {
        return insert(
                "node_states",
                "session_id, node_id, state, created_at, committed_at",
                "'%s', 'n', 'Completed', '%s', '%s'".formatted(session, wall, utc));
    }

    private Run run(String id) {
        return source.run(id).orElseThrow();
    }
}
