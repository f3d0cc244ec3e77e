package io.agentdashboard.core.internal.diagnosis;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs with calls, a budget and activity, as a test sets them. */
final class StagedRuns extends InMemoryRuns implements ModelCallSource {

    final Map<String, Long> tokens = new HashMap<>();
    List<String> answers = List.of();
    List<Activity> activity = List.of();
    Budget budget;
    Integrity ledger;

    StagedRuns() {
        super("staged");
    }

    @Override
    public Optional<Budget> budget(String runId) {
        return Optional.ofNullable(budget);
    }

    @Override
    public Optional<Integrity> integrity(String runId) {
        return Optional.ofNullable(ledger);
    }

    @Override
    public List<Activity> activity(String runId, String nodeId, int limit) {
        return activity;
    }

    @Override
    public List<ModelCall> calls(CallFilter filter, String after, int limit) {
        return IntStream.range(0, answers.size())
                .mapToObj(i -> call("", "" + i).orElseThrow())
                .toList();
    }

    @Override
    public CallSummary callSummary(CallFilter filter) {
        long used = tokens.getOrDefault(filter.runId(), 0L);
        CallSummary.Usage usage = new CallSummary.Usage("m", 1, 1, used, 0L, null, null, null);
        return new CallSummary(usage, List.of(usage), List.of(), List.of(), "");
    }

    @Override
    public Optional<ModelCall> call(String runId, String callId) {
        return Optional.of(new ModelCall(callId, null, "m", null, null, null, 1L, 1L, null));
    }

    @Override
    public Optional<CallText> callText(String runId, String callId, CallText.Part part, int maxCharacters) {
        return Optional.of(CallText.of(answers.get(Integer.parseInt(callId)), maxCharacters));
    }
}
