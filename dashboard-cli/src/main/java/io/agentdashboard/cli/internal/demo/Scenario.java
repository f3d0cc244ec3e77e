package io.agentdashboard.cli.internal.demo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The script of one session.
 *
 * @param maxSteps the limit on node runs, if one is set
 * @param maxCost the limit in dollars, if one is set
 * @param turns the node runs, in order
 * @param status how the session ends
 */
record Scenario(
        String task,
        String project,
        @Nullable Integer maxSteps,
        @Nullable Double maxCost,
        List<Node> plan,
        List<Turn> turns,
        String status) {

    /** A node that writes one Python module. */
    record Node(String id, String kind, String goal, List<String> needs) {

        static Node of(String id, String kind, String goal, String... needs) {
            return new Node(id, kind, goal, List.of(needs));
        }

        String file() {
            return (kind.equals("integration") ? "tests/test_" : "src/") + id.replace("__split", "_part") + ".py";
        }
    }

    /** One run of a node: its energy at each attempt, and what comes of it. */
    record Turn(String node, Ending ending, List<Integer> energies) {

        static Turn of(String node, Ending ending, Integer... energies) {
            return new Turn(node, ending, List.of(energies));
        }
    }

    /** How a node run ends. */
    enum Ending {
        COMMIT,
        RETRY,
        SPLIT,
        ASK_USER
    }
}
