package io.agentdashboard.api.decision;

import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Check;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One decision or check, in plain words.
 *
 * @param id unique among the run's decisions of its kind
 * @param at when it was made
 * @param nodeId the node concerned
 * @param outcome whether it was good news
 * @param label a word or two for its badge
 * @param summary a sentence, without the node's name
 * @param facts further values by name, in the order to show them
 * @param nodes other nodes that it affects
 * @param files the files that it concerns
 * @param checks the verification behind it
 * @param evidence tool output or the like, shown as it is
 */
public record Decision(
        String id,
        @Nullable Instant at,
        @Nullable String nodeId,
        Activity.Outcome outcome,
        String label,
        String summary,
        Map<String, String> facts,
        List<String> nodes,
        List<String> files,
        List<Check> checks,
        @Nullable String evidence) {

    /** The sections of the Decisions page, in their order. */
    public enum Kind {
        /** A node did not converge, and the agent chose what to do about it. */
        ESCALATION,
        /** An attempt was accepted or rejected. */
        GATE,
        /** The task graph was changed. */
        REWRITE,
        PLAN,
        VERIFICATION,
        /** A node's result was checked against its neighbours. */
        SHEAF_VALIDATION,
        /** A model was asked to correct its work. */
        CORRECTION,
        /** A correction was applied to files. */
        REPAIR,
        /** The agent worked around a failure, such as by changing models. */
        RECOVERY,
        /** A person or a policy allowed or refused something. */
        APPROVAL,
        /** What a node was given to work from. */
        CONTEXT,
        /** A fingerprint of a file's interface. */
        DIGEST
    }

    public Decision {
        facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
        nodes = List.copyOf(nodes);
        files = List.copyOf(files);
        checks = List.copyOf(checks);
    }

    public static Builder builder(String id, Activity.Outcome outcome, String label, String summary) {
        return new Builder(id, outcome, label, summary);
    }

    /** Collects the optional parts of a {@link Decision}. */
    public static final class Builder {
        private final String id;
        private final Activity.Outcome outcome;
        private final String label;
        private final String summary;
        private final Map<String, String> facts = new LinkedHashMap<>();
        private @Nullable Instant at;
        private @Nullable String nodeId;
        private List<String> nodes = List.of();
        private List<String> files = List.of();
        private List<Check> checks = List.of();
        private @Nullable String evidence;

        private Builder(String id, Activity.Outcome outcome, String label, String summary) {
            this.id = id;
            this.outcome = outcome;
            this.label = label;
            this.summary = summary;
        }

        public Builder at(@Nullable Instant at) {
            this.at = at;
            return this;
        }

        public Builder nodeId(@Nullable String nodeId) {
            this.nodeId = nodeId;
            return this;
        }

        /** Adds a fact, unless its value is null or empty. */
        public Builder addFact(String name, @Nullable Object value) {
            if (value != null && !value.toString().isEmpty()) {
                facts.put(name, value.toString());
            }
            return this;
        }

        public Builder nodes(List<String> nodes) {
            this.nodes = nodes;
            return this;
        }

        public Builder files(List<String> files) {
            this.files = files;
            return this;
        }

        public Builder checks(List<Check> checks) {
            this.checks = checks;
            return this;
        }

        public Builder evidence(@Nullable String evidence) {
            this.evidence = evidence;
            return this;
        }

        public Decision build() {
            return new Decision(id, at, nodeId, outcome, label, summary, facts, nodes, files, checks, evidence);
        }
    }
}
