package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.eventloom.internal.json.BadJsonException;
import org.jspecify.annotations.Nullable;

/** What the index needs of a line that is not blank. Its offset and its number, from 0, are within its block. */
sealed interface ParsedLine {

    int offset();

    int number();

    /** A line that holds an event. {@code causeHashes} are those of the ids that it names as its causes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Good(
            int offset,
            int number,
            int length,
            long time,
            String type,
            String actor,
            String thread,
            boolean hasId,
            int idHash,
            int[] causeHashes,
            @Nullable Long statedSeq,
            @Nullable String hash,
            @Nullable String previousHash,
            boolean hashMatches)
            implements ParsedLine {}

    /**
     * A line that holds none.
     *
     * @param why completes "The line ..."
     * @param resemblesEvent whether it may have been one
     */
    record Bad(
            int offset,
            int number,
            String code,
            BadJsonException.@Nullable Flaw flaw,
            String why,
            boolean resemblesEvent)
            implements ParsedLine {}
}
