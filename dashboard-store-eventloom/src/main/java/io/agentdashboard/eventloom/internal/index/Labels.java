package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.api.log.EventFilter;
import org.jspecify.annotations.Nullable;

/** An event's type, actor and thread, packed into one number so that a filter is one comparison. */
final class Labels {

    /** Set for every event, and so for no bad line. */
    static final long EVENT = 1L << 48;

    private static final int TYPE = 32;
    private static final int ACTOR = 16;
    private static final int THREAD = 0;
    private static final long FIELD = 0xFFFF;

    final Vocabulary types = new Vocabulary();
    final Vocabulary actors = new Vocabulary();
    final Vocabulary threads = new Vocabulary();

    /** Picks the labels that equal {@code wanted} in the bits of {@code mask}. */
    record Mask(long mask, long wanted) {

        boolean picks(long label) {
            return (label & mask) == wanted;
        }

        /** An unknown name has all its bits on, as no code has. */
        private Mask and(Vocabulary field, int shift, @Nullable String name) {
            return name == null ? this : new Mask(mask | FIELD << shift, wanted | (field.code(name) & FIELD) << shift);
        }
    }

    long add(ParsedLine.Good event, int seq) {
        return EVENT
                | (long) types.add(event.type(), seq) << TYPE
                | (long) actors.add(event.actor(), seq) << ACTOR
                | (long) threads.add(event.thread(), seq) << THREAD;
    }

    Mask mask(EventFilter filter) {
        return new Mask(EVENT, EVENT)
                .and(types, TYPE, filter.type())
                .and(actors, ACTOR, filter.actor())
                .and(threads, THREAD, filter.thread());
    }

    boolean overflowed() {
        return types.overflowed() || actors.overflowed() || threads.overflowed();
    }
}
