package io.agentdashboard.api.memory;

import io.agentdashboard.api.Answer;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The capability of knowing what has happened to a memory. Both lists have the memory's own sensitivity. */
public interface HistorySource extends MemorySource {

    /** How a memory that this source gave was changed, the oldest first. */
    Answer<List<Change>> changes(Memory memory);

    /** What the store did with it, such as the jobs that it ran, the oldest first. */
    default Answer<List<Step>> timeline(Memory memory) {
        return Answer.of(List.of());
    }

    /**
     * One change. Null stands for what is not recorded.
     *
     * @param at when it was made
     * @param event the store's own word, such as {@code updated}
     * @param actor who made it
     * @param reason why
     * @param before the text until then
     * @param after the text from then on
     */
    record Change(
            @Nullable Instant at,
            String event,
            @Nullable String actor,
            @Nullable String reason,
            @Nullable String before,
            @Nullable String after) {}

    /**
     * One thing that was done.
     *
     * @param at when, if that is recorded
     * @param event a few words
     * @param detail a few more; empty for none
     */
    record Step(@Nullable Instant at, String event, String detail) {}
}
