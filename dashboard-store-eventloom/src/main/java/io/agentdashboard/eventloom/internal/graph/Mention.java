package io.agentdashboard.eventloom.internal.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An event's mention of an entity. Those at one instant are one version, for which the latest stands. */
final class Mention implements Vertex {

    static final int NEVER = Integer.MAX_VALUE;

    final Entity entity;
    /** Its place among the entities of its event. */
    final int place;

    final long time;
    /** The mention whose summary it has: itself, or an earlier one. */
    @Nullable
    Mention summarised;
    /** That summary, {@link Projection#searchable searchable}. */
    String searchText = "";
    /** The few extras that pass from version to version. */
    Map<String, Object> handedDown = Map.of();

    @Nullable
    CitedFile file;

    int retiredSeq = NEVER;

    private final int seq;

    Mention(Entity entity, int seq, int place, long time) {
        this.entity = entity;
        this.seq = seq;
        this.place = place;
        this.time = time;
    }

    @Override
    public int seq() {
        return seq;
    }
}
