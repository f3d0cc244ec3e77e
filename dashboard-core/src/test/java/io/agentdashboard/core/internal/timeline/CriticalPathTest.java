package io.agentdashboard.core.internal.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.run.TaskEdge;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class CriticalPathTest {

    private final Map<String, Long> millis = new TreeMap<>(Map.of("a", 1L, "b", 10L, "c", 4L, "d", 4L, "e", 1L));

    @Test
    void isTheChainWithTheMostTimeNotTheMostNodes() {
        assertThat(CriticalPath.of(millis, edges("ab be ac cd de"))).containsExactly("a", "b", "e");
    }

    @Test
    void survivesCyclesAndNodesThatNeverRan() {
        assertThat(CriticalPath.of(millis, edges("cd dc bb xb bc dx"))).containsExactly("b", "c");
    }

    @Test
    void followsADependentThatStartedBeforeItsPrerequisite() {
        assertThat(CriticalPath.of(millis, edges("db ba"))).containsExactly("d", "b", "a");
    }

    @Test
    void followsOnlyCurrentDependencies() {
        assertThat(CriticalPath.of(
                        millis,
                        List.of(new TaskEdge("a", "b", true, null), new TaskEdge("b", "c", false, "conflicts with"))))
                .containsExactly("b");
    }

    private static List<TaskEdge> edges(String pairs) {
        return Arrays.stream(pairs.split(" "))
                .map(pair -> TaskEdge.of(pair.substring(0, 1), pair.substring(1)))
                .toList();
    }
}
