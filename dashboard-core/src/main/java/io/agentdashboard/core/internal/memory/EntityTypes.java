package io.agentdashboard.core.internal.memory;

import java.util.HashSet;
import java.util.Set;

/** What the usual types of entities are like. Any other is taken for something that the agent believes. */
public final class EntityTypes {

    /** What happened, as opposed to what was concluded. There is one for nearly every event. */
    public static final Set<String> OBSERVATIONS =
            Set.of("transcript_turn", "command_run", "tool_call", "file_edit", "hook_checkpoint", "session_end");
    /** Copies and markers that the memory keeps for its own use. */
    public static final Set<String> BOOKKEEPING = Set.of("neutral_substrate", "memory_activity");
    /** They get a new version with nearly every event, and are tied to nearly everything. */
    public static final Set<String> HUBS = Set.of("actor", "session");

    private EntityTypes() {}

    @SafeVarargs
    public static Set<String> union(Set<String>... sets) {
        Set<String> all = new HashSet<>();
        for (Set<String> set : sets) {
            all.addAll(set);
        }
        return all;
    }
}
