package io.agentdashboard.core.internal.memory;

import io.agentdashboard.api.graph.GraphNode;
import java.util.Set;

/** What to call a node where there is little room. */
public final class Captions {

    /** Their names are mostly a counter, and their summaries say more. */
    private static final Set<String> NUMBERED = Set.of(
            "transcript_turn", "neutral_substrate", "memory_activity", "hook_checkpoint", "command_run", "session_end");

    private Captions() {}

    public static String of(GraphNode node, String sessionId) {
        return switch (node.kind()) {
            case EVENT -> node.type().replace('.', ' ');
            case SOURCE -> node.label();
            case ENTITY -> ofEntity(node, node.type().equals("event") ? "event:" : sessionId + ":");
        };
    }

    /** The caption, and the summary where that is something else. */
    public static String gist(GraphNode node, String sessionId) {
        String caption = of(node, sessionId);
        return node.summary() == null || node.summary().equals(caption) ? caption : caption + " — " + node.summary();
    }

    private static String ofEntity(GraphNode entity, String prefix) {
        if (NUMBERED.contains(entity.type()) && entity.summary() != null) {
            return entity.summary();
        }
        String name = entity.label().startsWith(prefix) ? entity.label().substring(prefix.length()) : entity.label();
        // After a file's name, a seq would read as a line.
        return entity.origin() != null && name.endsWith(":" + entity.origin().seq())
                ? name.substring(0, name.lastIndexOf(':')) + " #"
                        + entity.origin().seq()
                : name;
    }
}
