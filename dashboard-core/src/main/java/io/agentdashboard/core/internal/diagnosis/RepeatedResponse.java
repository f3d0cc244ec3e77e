package io.agentdashboard.core.internal.diagnosis;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Check;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.core.internal.common.NodeCard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A node that has not settled has met the same error, or a model has given the same answer, so many times in a row. */
final class RepeatedResponse extends Rule<RunCase> {

    private static final int RECENT = 50;
    private static final int MAX_TEXTS_READ = 12;
    private static final int CHARACTERS_COMPARED = 100_000;

    /** A shorter answer, such as a verdict, is the same for good reason. */
    private static final int SHORTEST_ANSWER = 40;

    RepeatedResponse() {
        super("repeated_response", 3, 2);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        List<Finding> findings = new ArrayList<>();
        List<NodeCard> retried = run.unsettled()
                .filter(node ->
                        node.attempts() == null ? node.state() == NodeState.FAILED : node.attempts() >= threshold)
                .toList();
        List<Map<String, List<String>>> errors = retried.isEmpty() ? List.of() : errors(run);
        for (NodeCard node : retried) {
            long times = errors.stream()
                    .mapToLong(byNode -> streak(byNode.getOrDefault(node.id(), List.of())))
                    .max()
                    .orElse(0);
            if (times >= threshold) {
                findings.add(run.finding(
                        kind,
                        Finding.Severity.WARNING,
                        node,
                        node.id() + " met the same error " + times + " times in a row.",
                        run.source instanceof DecisionSource ? "decisions" : "dag"));
            }
        }
        if (run.source instanceof ModelCallSource calls && !run.session.status().equals(RunStatus.COMPLETED.name())) {
            sameAnswer(run, calls, threshold).ifPresent(findings::add);
        }
        return findings;
    }

    /** For each kind of record, each node's errors, the newest first. */
    private static List<Map<String, List<String>>> errors(RunCase run) {
        if (!(run.source instanceof DecisionSource decisions)) {
            return List.of(run.source.activity(run.id(), null, RECENT).stream()
                    .filter(entry -> entry.outcome() == Activity.Outcome.FAILURE && entry.nodeId() != null)
                    .collect(Collectors.groupingBy(
                            entry -> String.valueOf(entry.nodeId()),
                            Collectors.mapping(Activity::text, Collectors.toList()))));
        }
        return Stream.of(Decision.Kind.REPAIR, Decision.Kind.ESCALATION)
                .map(kind -> decisions.decisions(run.id(), kind, null, null, RECENT).stream()
                        .collect(Collectors.groupingBy(
                                decision -> String.valueOf(decision.nodeId()),
                                Collectors.mapping(RepeatedResponse::error, Collectors.toList()))))
                .toList();
    }

    private static String error(Decision decision) {
        String output = decision.checks().stream()
                .filter(check -> check.result() == Check.Result.FAILED)
                .flatMap(check -> Stream.ofNullable(check.detail()))
                .collect(Collectors.joining("\n"));
        return output.isEmpty() ? requireNonNullElse(decision.evidence(), "") : output;
    }

    private static long streak(List<String> newestFirst) {
        return newestFirst.stream()
                .takeWhile(error -> !error.isEmpty() && error.equals(newestFirst.get(0)))
                .count();
    }

    /**
     * Only the latest calls count, as a run that has moved on is not stuck. Texts are read only where lengths agree.
     */
    private Optional<Finding> sameAnswer(RunCase run, ModelCallSource source, double threshold) {
        List<ModelCall> latest = source.calls(
                CallFilter.all(run.id()), null, (int) Math.min(RECENT, Math.max(threshold, MAX_TEXTS_READ)));
        List<ModelCall> alike = latest.stream()
                .takeWhile(
                        call -> Objects.equals(call.tokensOut(), latest.get(0).tokensOut()))
                .toList();
        if (alike.size() < threshold) {
            return Optional.empty();
        }
        Function<ModelCall, Optional<CallText>> answer =
                call -> source.callText(run.id(), call.id(), CallText.Part.RESPONSE, CHARACTERS_COMPARED);
        Optional<CallText> last = answer.apply(alike.get(0)).filter(text -> text.length() >= SHORTEST_ANSWER);
        long times = last.isEmpty()
                ? 0
                : 1
                        + alike.stream()
                                .skip(1)
                                .takeWhile(call -> answer.apply(call).equals(last))
                                .count();
        return times < threshold
                ? Optional.empty()
                : Optional.of(new Finding(
                        kind,
                        Finding.Severity.WARNING,
                        run.session.source(),
                        run.id(),
                        alike.get(0).nodeId(),
                        "The model gave the same answer to the last " + times + " calls.",
                        run.link("llm")));
    }
}
