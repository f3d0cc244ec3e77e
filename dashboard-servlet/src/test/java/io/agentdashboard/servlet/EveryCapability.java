package io.agentdashboard.servlet;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.graph.Census;
import io.agentdashboard.api.graph.Coverage;
import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventDetail;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.api.log.StoredLine;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.run.TimelineSource;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxSource;
import io.agentdashboard.api.testing.internal.InMemoryRuns;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A source for which every built-in page exists, with one run, one call and one log under one id. */
final class EveryCapability extends InMemoryRuns
        implements EnergySource,
                ModelCallSource,
                SandboxSource,
                DecisionSource,
                TimelineSource,
                RecallSource,
                GraphSource {

    static final String ID = "a";
    static final String PAYLOAD = "Said in an event";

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

    @Override
    public List<EventLog> logs() {
        LogProfile.Names none = new LogProfile.Names(0, List.of());
        return List.of(new EventLog(
                ID,
                "a.jsonl",
                1,
                Instant.EPOCH,
                Instant.EPOCH,
                event(),
                new Chain(Chain.State.INTACT, null, List.of(), 0, null, 100),
                new LogProfile(none, none, none, List.of(), null),
                List.of()));
    }

    @Override
    public List<Event> events(EventFilter filter, Event.Position after, int limit) {
        return List.of(event());
    }

    @Override
    public List<Long> counts(EventFilter filter, Instant start, Duration period, int periods) {
        return List.of(1L);
    }

    @Override
    public Optional<EventDetail> event(String logId, long seq) {
        return Optional.of(
                new EventDetail(event(), null, null, "", Map.of("text", text), null, List.of(), List.of(), List.of()));
    }

    @Override
    public List<StoredLine> lines(String logId, EventFilter filter, long afterSeq) {
        return afterSeq == 0 ? List.of(new StoredLine(1, text)) : List.of();
    }

    @Override
    public List<Passage> recall(String logId, String question, long throughSeq, int limit) {
        return List.of(new Passage(event(), "cited", PAYLOAD, 1, List.of()));
    }

    @Override
    public String citation(String logId, long seq, String hash) {
        return "cited";
    }

    @Override
    public Optional<Coverage> coverage(String sessionId) {
        return Optional.of(new Coverage(1, 1, "00", true, List.of()));
    }

    @Override
    public Census census(String sessionId) {
        return new Census(1, 0, List.of(), List.of());
    }

    @Override
    public Matches find(GraphQuery query, List<String> texts, int limit) {
        return new Matches(node(query, ID).stream().toList(), 1);
    }

    @Override
    public long countEdges(GraphQuery query) {
        return 0;
    }

    @Override
    public Optional<GraphNode> node(GraphQuery query, String idOrName) {
        return Optional.of(new GraphNode(ID, GraphNode.Kind.ENTITY, "goal", PAYLOAD, text, null, null, null, Map.of()));
    }

    @Override
    public Neighbours neighbours(GraphQuery query, String nodeId, int hops, int limit) {
        return new Neighbours(List.of(), 0, 0);
    }

    @Override
    public List<GraphEdge> edges(GraphQuery query, List<String> nodeIds, int limit) {
        return List.of();
    }

    private Event event() {
        return new Event(ID, 1, "00", "", Instant.EPOCH, true, "a.b", "x", ID, PAYLOAD, PAYLOAD, Event.Trust.VERIFIED);
    }
}
