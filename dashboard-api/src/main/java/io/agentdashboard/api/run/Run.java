package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of an agent.
 *
 * @param id any text, unique within the source
 * @param task what the agent was asked to do
 * @param status where it stands
 * @param startedAt when it began
 * @param endedAt when it ended, if it has
 * @param lastActivityAt when an unfinished run last recorded anything
 * @param folder where the agent worked
 * @param notes what a reader should know before trusting the rest, such as an assumed time zone
 */
public record Run(
        String id,
        String task,
        RunStatus status,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Instant lastActivityAt,
        @Nullable String folder,
        List<String> notes) {

    public Run {
        requireNonNull(id, "id");
        requireNonNull(task, "task");
        requireNonNull(status, "status");
        notes = List.copyOf(notes);
    }

    public static Builder builder(String id, String task, RunStatus status) {
        return new Builder(id, task, status);
    }

    /** Collects the optional parts of a {@link Run}. */
    public static final class Builder {
        private final String id;
        private final String task;
        private final RunStatus status;
        private final List<String> notes = new ArrayList<>();
        private @Nullable Instant startedAt;
        private @Nullable Instant endedAt;
        private @Nullable Instant lastActivityAt;
        private @Nullable String folder;

        private Builder(String id, String task, RunStatus status) {
            this.id = id;
            this.task = task;
            this.status = status;
        }

        public Builder startedAt(@Nullable Instant startedAt) {
            this.startedAt = startedAt;
            return this;
        }

        public Builder endedAt(@Nullable Instant endedAt) {
            this.endedAt = endedAt;
            return this;
        }

        public Builder lastActivityAt(@Nullable Instant lastActivityAt) {
            this.lastActivityAt = lastActivityAt;
            return this;
        }

        public Builder folder(@Nullable String folder) {
            this.folder = folder;
            return this;
        }

        public Builder addNote(String note) {
            notes.add(note);
            return this;
        }

        public Run build() {
            return new Run(id, task, status, startedAt, endedAt, lastActivityAt, folder, notes);
        }
    }
}
