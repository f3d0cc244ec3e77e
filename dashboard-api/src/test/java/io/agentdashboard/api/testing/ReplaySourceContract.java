package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.run.ReplaySource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a {@link ReplaySource} must do. */
public interface ReplaySourceContract extends DataSourceContract {

    @Override
    ReplaySource source();

    @Test
    default void momentsAreInOrderAndTheLastHasThePresentGraph() {
        for (Run run : source().runs(RunQuery.newest(10))) {
            List<ReplaySource.Moment> moments = source().moments(run.id());
            assertEquals(moments.stream().sorted().distinct().toList(), moments);
            if (!moments.isEmpty()) {
                assertEquals(
                        source().tasks(run.id()),
                        source().asOf(run.id(), moments.get(moments.size() - 1)).tasks(run.id()));
            }
        }
    }

    @Test
    default void thePastHoldsNothingLater() {
        for (Run run : source().runs(RunQuery.newest(10))) {
            for (ReplaySource.Moment moment :
                    source().moments(run.id()).stream().limit(5).toList()) {
                RunSource past = source().asOf(run.id(), moment);
                assertTrue(past.run(run.id()).isPresent(), "the run is missing at " + moment);
                assertTrue(
                        past.activity(run.id(), null, 100).stream()
                                .noneMatch(entry -> moment.at() != null
                                        && entry.at() != null
                                        && entry.at().isAfter(moment.at())),
                        "there is later activity at " + moment);
            }
        }
    }
}
