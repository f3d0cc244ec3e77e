package io.agentdashboard.servlet;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.run.TimelineSource;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxSource;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A source for which every built-in page exists, with one run and one call under one id. */
final class EveryCapability extends InMemoryRuns
        implements EnergySource, ModelCallSource, SandboxSource, DecisionSource, TimelineSource {

    static final String ID = "a";

    private static final ModelCall CALL = new ModelCall(ID, null, null, null, null, null, null, null, null);

    private final String text;

    EveryCapability(String text) {
        super("jobs");
        this.text = text;
        put(ID, text, 1);
    }

    @Override
    public List<EnergyReading> energy(String runId, String nodeId, int before, int limit) {
        return List.of();
    }

    @Override
    public List<ModelCall> calls(CallFilter filter, String after, int limit) {
        return List.of(CALL);
    }

    @Override
    public CallSummary callSummary(CallFilter filter) {
        return new CallSummary(
                new CallSummary.Usage(null, 1, 0, null, null, null, null, null), List.of(), List.of(), List.of(), "");
    }

    @Override
    public Optional<ModelCall> call(String runId, String callId) {
        return Optional.of(CALL);
    }

    @Override
    public Optional<CallText> callText(String runId, String callId, CallText.Part part, int maxCharacters) {
        return Optional.of(CallText.of(text, maxCharacters));
    }

    @Override
    public List<Sandbox> sandboxes(String runId, String after, int limit) {
        return List.of();
    }

    @Override
    public Optional<Sandbox> sandbox(String runId, String sandboxId) {
        return Optional.empty();
    }

    @Override
    public SandboxFiles files(String runId, String sandboxId) {
        throw new AssertionError("There is no sandbox to ask about");
    }

    @Override
    public Optional<FileVersions> file(String runId, String sandboxId, String path) {
        return Optional.empty();
    }

    @Override
    public Map<Decision.Kind, Long> decisionCounts(String runId, String nodeId) {
        return Map.of();
    }

    @Override
    public List<Decision> decisions(String runId, Decision.Kind kind, String nodeId, String after, int limit) {
        return List.of();
    }

    @Override
    public Timeline timeline(String runId) {
        return new Timeline(List.of(), List.of(), List.of());
    }
}
