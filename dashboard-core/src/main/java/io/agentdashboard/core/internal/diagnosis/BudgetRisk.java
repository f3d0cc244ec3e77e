package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.core.internal.common.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** At the rate so far, a run that is at work will use more than this share of a limit before its last node. */
final class BudgetRisk extends Rule<RunCase> {

    /** One node says too little, and has the planning charged to it. */
    private static final int FEWEST_COMPLETED = 2;

    BudgetRisk() {
        super("budget_risk", 1, 0.01);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        int done = run.inState(NodeState.COMPLETED).size();
        int left = run.inState(NodeState.QUEUED).size()
                + run.inState(NodeState.IN_PROGRESS).size();
        Budget budget = run.session.over() || done < FEWEST_COMPLETED || left == 0
                ? null
                : run.source.budget(run.id()).orElse(null);
        if (budget == null) {
            return List.of();
        }
        return Stream.of(
                        risk(
                                budget.steps(),
                                done,
                                left,
                                threshold,
                                steps -> Words.count((long) Math.ceil(steps), "step")),
                        risk(budget.costUsd(), done, left, threshold, Words::dollars))
                .flatMap(Optional::stream)
                .map(message -> run.finding(kind, Finding.Severity.WARNING, message, run.link()))
                .toList();
    }

    private static Optional<String> risk(
            Budget.Allowance line, int done, int left, double threshold, Function<Double, String> amount) {
        Number limit = line.limit();
        if (line.used() == null || limit == null) {
            return Optional.empty();
        }
        double used = line.used().doubleValue();
        double needed = used / done * (done + left);
        if (needed <= limit.doubleValue() * threshold + 1e-9) {
            return Optional.empty();
        }
        return Optional.of(Words.count(done, "node") + " took " + amount.apply(used) + ", so with " + left
                + " more the run needs about " + amount.apply(needed) + ", and its limit is "
                + amount.apply(limit.doubleValue()) + ".");
    }
}
