package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work in a run.
 *
 * @param id any text, unique within the run
 * @param state where it stands
 * @param stateNote a few words on why, such as "Split into smaller nodes"
 * @param goal what it is meant to achieve
 * @param kind its class, such as {@code interface}
 * @param owner the plug-in or worker responsible for it
 * @param attempts how often it was tried
 * @param energy its latest energy totals (a dozen is plenty), oldest first; NaN where one was not recorded
 * @param checks its latest verification
 * @param touchedFiles the files that it changed
 * @param plannedFiles the files that the plan expects of it
 * @param sealedFiles the files whose interface it has frozen for its dependents
 * @param sandbox the id of the sandbox that it is working in now
 */
public record TaskNode(
        String id,
        NodeState state,
        @Nullable String stateNote,
        @Nullable String goal,
        @Nullable String kind,
        @Nullable String owner,
        @Nullable Integer attempts,
        List<Double> energy,
        List<Check> checks,
        List<String> touchedFiles,
        List<String> plannedFiles,
        List<String> sealedFiles,
        @Nullable String sandbox) {

    public TaskNode {
        requireNonNull(id, "id");
        requireNonNull(state, "state");
        energy = List.copyOf(energy);
        checks = List.copyOf(checks);
        touchedFiles = List.copyOf(touchedFiles);
        plannedFiles = List.copyOf(plannedFiles);
        sealedFiles = List.copyOf(sealedFiles);
    }

    public static Builder builder(String id, NodeState state) {
        return new Builder(id, state);
    }

    /** Collects the optional parts of a {@link TaskNode}. */
    public static final class Builder {
        private final String id;
        private final NodeState state;
        private @Nullable String stateNote;
        private @Nullable String goal;
        private @Nullable String kind;
        private @Nullable String owner;
        private @Nullable Integer attempts;
        private List<Double> energy = List.of();
        private List<Check> checks = List.of();
        private List<String> touchedFiles = List.of();
        private List<String> plannedFiles = List.of();
        private List<String> sealedFiles = List.of();
        private @Nullable String sandbox;

        private Builder(String id, NodeState state) {
            this.id = id;
            this.state = state;
        }

        public Builder stateNote(@Nullable String stateNote) {
            this.stateNote = stateNote;
            return this;
        }

        public Builder goal(@Nullable String goal) {
            this.goal = goal;
            return this;
        }

        public Builder kind(@Nullable String kind) {
            this.kind = kind;
            return this;
        }

        public Builder owner(@Nullable String owner) {
            this.owner = owner;
            return this;
        }

        public Builder attempts(@Nullable Integer attempts) {
            this.attempts = attempts;
            return this;
        }

        public Builder energy(List<Double> energy) {
            this.energy = energy;
            return this;
        }

        public Builder checks(List<Check> checks) {
            this.checks = checks;
            return this;
        }

        public Builder touchedFiles(List<String> touchedFiles) {
            this.touchedFiles = touchedFiles;
            return this;
        }

        public Builder plannedFiles(List<String> plannedFiles) {
            this.plannedFiles = plannedFiles;
            return this;
        }

        public Builder sealedFiles(List<String> sealedFiles) {
            this.sealedFiles = sealedFiles;
            return this;
        }

        public Builder sandbox(@Nullable String sandbox) {
            this.sandbox = sandbox;
            return this;
        }

        public TaskNode build() {
            return new TaskNode(
                    id,
                    state,
                    stateNote,
                    goal,
                    kind,
                    owner,
                    attempts,
                    energy,
                    checks,
                    touchedFiles,
                    plannedFiles,
                    sealedFiles,
                    sandbox);
        }
    }
}
