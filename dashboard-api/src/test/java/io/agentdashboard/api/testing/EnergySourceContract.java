package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.TaskNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an {@link EnergySource} must do. One node must have at least two readings. */
public interface EnergySourceContract extends RunSourceContract {

    @Override
    EnergySource source();

    @Test
    default void readingsAreNumberedFromOnePageBackwardsAndMatchTheirNode() {
        int longest = 0;
        for (Run run : allRuns()) {
            assertTrue(
                    source().energyThreshold(run.id()).stream().allMatch(threshold -> threshold.value() >= 0),
                    "the threshold is negative");
            assertEquals(List.of(), source().energy(run.id(), "no such node", Integer.MAX_VALUE, 10));
            for (TaskNode node : source().tasks(run.id()).nodes()) {
                List<EnergyReading> all = source().energy(run.id(), node.id(), Integer.MAX_VALUE, 1000);
                for (int i = 0; i < all.size(); i++) {
                    assertEquals(i + 1, all.get(i).number());
                    assertEquals(List.of(all.get(i)), source().energy(run.id(), node.id(), i + 2, 1));
                }
                assertEquals(all.isEmpty(), node.energy().isEmpty(), "the node and its readings disagree");
                assertEquals(
                        node.energy(),
                        all.stream()
                                .skip(Math.max(0, all.size() - node.energy().size()))
                                .map(EnergyReading::total)
                                .toList());
                longest = Math.max(longest, all.size());
            }
        }
        assertTrue(longest >= 2, "give one node two readings");
    }
}
