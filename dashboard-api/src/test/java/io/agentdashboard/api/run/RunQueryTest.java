package io.agentdashboard.api.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunQueryTest {

    private static final Run OLD = run("old", "Rename photos", RunStatus.FAILED, 10);
    private static final Run TIED_A = run("a", "Build a Café menu", RunStatus.COMPLETED, 20);
    private static final Run TIED_B = run("b", "Add a theme", RunStatus.RUNNING, 20);
    private static final Run UNDATED = Run.builder("undated", "Tidy up", RunStatus.of("Odd"))
            .folder("/srv/cafe")
            .build();
    private static final List<Run> ALL = List.of(UNDATED, OLD, TIED_B, TIED_A);

    @Test
    void ordersNewestFirstThenById() {
        assertThat(RunQuery.newest(9).select(ALL)).containsExactly(TIED_A, TIED_B, OLD, UNDATED);
    }

    @Test
    void continuesInTheMiddleOfATie() {
        assertThat(new RunQuery(null, "", RunQuery.Position.of(TIED_A), 2).select(ALL))
                .containsExactly(TIED_B, OLD);
    }

    @Test
    void searchesTaskIdAndFolderInAnyCase() {
        assertThat(new RunQuery(null, "CAF", null, 9).select(ALL)).containsExactly(TIED_A, UNDATED);
        assertThat(new RunQuery(null, "OLD", null, 9).select(ALL)).containsExactly(OLD);
    }

    @Test
    void filtersByKnownAndUnknownStatus() {
        assertThat(new RunQuery(RunStatus.of("FAILED"), "", null, 9).select(ALL))
                .containsExactly(OLD);
        assertThat(new RunQuery(RunStatus.of("Odd"), "", null, 9).select(ALL)).containsExactly(UNDATED);
    }

    private static Run run(String id, String task, RunStatus status, long second) {
        return Run.builder(id, task, status)
                .startedAt(Instant.ofEpochSecond(second))
                .build();
    }
}
