package io.agentdashboard.eventloom.internal.index;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.log.Chain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows the chain through a log's lines, in order. Not thread-safe. */
final class ChainCheck {

    private static final int BAD_LINES_KEPT = 100;

    private final List<Chain.Fault> badLines = new ArrayList<>();
    private long badLineCount;
    private Chain.@Nullable Fault firstBreak;
    private Chain.@Nullable Fault firstUnsealed;
    private @Nullable String lastHash;

    void bad(int seq, long line, ParsedLine.Bad bad) {
        Chain.Fault fault = new Chain.Fault(seq, line, bad.code(), "The line " + bad.why() + ".");
        firstBreak = requireNonNullElse(firstBreak, fault);
        if (++badLineCount <= BAD_LINES_KEPT) {
            badLines.add(fault);
        }
    }

    /** The checks come in Zaxy's order. {@code sameIdAt} is an earlier event with this one's id, or 0. */
    void good(int seq, long line, ParsedLine.Good event, int sameIdAt) {
        if (firstBreak != null) {
            return;
        }
        Long stated = event.statedSeq();
        if (stated != null && stated != seq) {
            firstBreak = new Chain.Fault(
                    seq,
                    line,
                    "sequence_mismatch",
                    "The line calls itself event " + stated + ", so events were removed, added or reordered.");
        } else if (event.hash() != null && !event.hashMatches()) {
            firstBreak = new Chain.Fault(
                    seq,
                    line,
                    "hash_mismatch",
                    "The event does not match its hash, so it was changed after it was written.");
        } else if (event.hash() != null && !Objects.equals(event.previousHash(), lastHash)) {
            firstBreak = new Chain.Fault(seq, line, "previous_hash_mismatch", whyUnlinked(seq));
        } else if (sameIdAt != 0) {
            firstBreak = new Chain.Fault(
                    seq, line, "duplicate_event_id", "The event has the same id as event " + sameIdAt + ".");
        } else if (event.hash() == null && lastHash != null) {
            firstBreak = new Chain.Fault(
                    seq,
                    line,
                    "missing_integrity",
                    "The event has no hash although the one before it has, so its seal was removed or it was"
                            + " added by hand.");
        } else if (event.hash() == null && firstUnsealed == null) {
            firstUnsealed = new Chain.Fault(
                    seq, line, "missing_integrity", "The event has no hash, so a change to it would not show.");
        }
        lastHash = event.hash();
    }

    Chain result(@Nullable Long pendingLine, int percentRead) {
        Chain.State state;
        if (firstBreak != null) {
            state = Chain.State.BROKEN;
        } else if (percentRead < 100) {
            state = Chain.State.VERIFYING;
        } else {
            state = firstUnsealed == null ? Chain.State.INTACT : Chain.State.UNSEALED;
        }
        return new Chain(
                state,
                firstBreak != null ? firstBreak : firstUnsealed,
                badLines,
                badLineCount,
                pendingLine,
                percentRead);
    }

    private String whyUnlinked(int seq) {
        if (seq == 1) {
            return "The first event names one before it, so the start of the log is missing.";
        }
        return lastHash == null
                ? "The event names a hash before it, but the event before it has none."
                : "The event does not name the hash of the one before it, so events were removed, replaced"
                        + " or reordered.";
    }
}
