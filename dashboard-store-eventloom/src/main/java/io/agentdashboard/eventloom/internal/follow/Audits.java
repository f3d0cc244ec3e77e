package io.agentdashboard.eventloom.internal.follow;

import org.jspecify.annotations.Nullable;

/**
 * When to compare a log with its checksums. An append and an append with an edit further up look the same from outside,
 * so every change is owed a comparison. Not thread-safe.
 */
final class Audits {

    /** The pause after an audit, as a multiple of the time that it took. So audits take 2% of a core at most. */
    private static final int REST = 50;

    private boolean owed;
    /** A second change within the file system's tick leaves no trace, so one more audit follows after this time. */
    private @Nullable Long owedAgainAt;

    private long notBefore = System.nanoTime();

    void changed(Stamp stamp, boolean compared) {
        owed = !compared;
        owedAgainAt = stamp.isFresh() ? Long.valueOf(System.nanoTime() + Stamp.TICK.toNanos()) : null;
    }

    /** Says yes once for each audit that is due. */
    boolean claim() {
        long now = System.nanoTime();
        boolean again = owedAgainAt != null && now - owedAgainAt > 0;
        if (now - notBefore < 0 || !(owed || again)) {
            return false;
        }
        owed = false;
        owedAgainAt = again ? null : owedAgainAt;
        return true;
    }

    void took(long nanos) {
        notBefore = System.nanoTime() + REST * nanos;
    }
}
