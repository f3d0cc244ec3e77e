package io.agentdashboard.core.internal.memory;

import io.agentdashboard.api.graph.GraphNode;
import java.util.Set;

/** What to call a node where there is little room. */
public final class Captions {

    /** Their names are mostly a counter, and their summaries say more. */
    private static final Set<String> NUMBERED = Set.of(
            "transcript_turn",
            "neutral_substrate",
            "memory_activity",
            "hook_checkpoint",
            "event",
            "command_run",
            "session_end");

    private Captions() {}

    public static String of(GraphNode node, String sessionId) {
        return switch (node.kind()) {
            case EVENT -> node.type().replace('.', ' ');
            case SOURCE -> node.label();
            case ENTITY ->
                NUMBERED.contains(node.type()) && node.summary() != null
                        ? node.summary()
                        : node.label().substring(node.label().startsWith(sessionId + ":") ? sessionId.length() + 1 : 0);
        };
    }

    /** The caption, and the summary where that is something else. */
    public static String gist(GraphNode node, String sessionId) {
        String caption = of(node, sessionId);
        return node.summary() == null || node.summary().equals(caption) ? caption : caption + " — " + node.summary();
    }
}
