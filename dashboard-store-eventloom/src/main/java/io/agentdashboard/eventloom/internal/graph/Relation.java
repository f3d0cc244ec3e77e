package io.agentdashboard.eventloom.internal.graph;

/** A relation between two entities, whichever versions they go through. */
final class Relation {

    final Entity from;
    final Entity to;
    final String type;
    final int seq;
    /** Its place among the relations of its event. */
    final int place;

    final long time;
    final boolean inferred;
    /** It came too late for a version that had already been superseded, so no later one has it. */
    boolean stranded;

    int closedSeq = Mention.NEVER;
    long closedTime;

    Relation(Entity from, Entity to, String type, int seq, int place, long time, boolean inferred) {
        this.from = from;
        this.to = to;
        this.type = type;
        this.seq = seq;
        this.place = place;
        this.time = time;
        this.inferred = inferred;
    }

    void close(int atSeq, long atTime) {
        if (closedSeq == Mention.NEVER) {
            closedSeq = atSeq;
            closedTime = atTime;
        }
    }
}
