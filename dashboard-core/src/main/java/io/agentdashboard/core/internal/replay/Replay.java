package io.agentdashboard.core.internal.replay;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.ReplaySource;
import io.agentdashboard.api.run.ReplaySource.Moment;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Parameters;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a request stands in a run's history.
 *
 * @param moments those that can be stepped to; the last is the present
 * @param at the moment that is shown; null for the present
 */
public record Replay(List<Moment> moments, @Nullable Moment at) {

    /** Whether a request names a moment at all. */
    public static boolean isAsked(ViewRequest request) {
        return request.parameter("at").isPresent() || request.parameter("step").isPresent();
    }

    public static Replay ofThePresent(RunSource source, Run run) {
        return new Replay(
                source instanceof ReplaySource own ? own.moments(run.id()) : InferredPast.moments(source, run), null);
    }

    /** By {@code step}, from 1, or else by {@code at}. The last moment is the present. */
    public static Replay of(ViewRequest request, RunSource source, Run run) {
        List<Moment> moments = ofThePresent(source, run).moments;
        if (moments.isEmpty()) {
            throw ViewException.badRequest(
                    "This run records no times or sequence, so it cannot be replayed. Leave out at and step.");
        }
        Moment asked = request.parameter("step").isPresent()
                ? moments.get(Math.min(moments.size(), request.intParameter("step", 1, 1, Integer.MAX_VALUE)) - 1)
                : moments.get(0).at() == null
                        ? Moment.of(request.intParameter("at", 0, 0, Integer.MAX_VALUE))
                        : Moment.of(requireNonNull(Parameters.time(request, "at")));
        int order = asked.compareTo(moments.get(moments.size() - 1));
        // A run that never ended has been silent for longer with each moment since.
        boolean silentThen = order > 0
                && run.endedAt() == null
                && asked.at() != null
                && asked.at().isBefore(request.now());
        return new Replay(moments, order < 0 || silentThen ? asked : null);
    }

    /** The source as it stood then. */
    public RunSource rewind(RunSource source, Run run) {
        if (at == null) {
            return source;
        }
        return source instanceof ReplaySource own
                ? own.asOf(run.id(), at)
                : new InferredPast(source, run, requireNonNull(at.at()));
    }

    /** How many moments have passed; 0 before the first. */
    public int step() {
        int found = at == null ? moments.size() - 1 : Collections.binarySearch(moments, at);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The value of {@code at} for a step; empty for the present. */
    public String parameter(int step) {
        return step >= moments.size() ? "" : moments.get(Math.max(1, step) - 1).toString();
    }
}
