package io.agentdashboard.core.internal.report;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.NodeState;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.calls.CallsView;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.NodeCard;
import io.agentdashboard.core.internal.common.Standalone;
import io.agentdashboard.core.internal.common.Words;
import io.agentdashboard.core.internal.dag.DagView;
import io.agentdashboard.core.internal.decisions.DecisionsView;
import io.agentdashboard.core.internal.energy.EnergyView;
import io.agentdashboard.core.internal.overview.OverviewView;
import io.agentdashboard.core.internal.sandbox.SandboxView;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's pages as one document. It is made of their own view models, so it says what they say. */
public final class ReportView extends BuiltInView {

    private static final int CHARTS = 12;
    private static final int CALLS = 200;
    private static final int CHARACTERS = 20_000;
    private static final int SANDBOXES = 30;
    private static final int FILES = 50;

    /**
     * The document. A part that the source does not have is null or empty.
     *
     * @param texts by the id of their call; none unless prompts were asked for
     * @param changes none unless files were asked for
     */
    public record Model(
            OverviewView.Model overview,
            DagView.Model dag,
            List<EnergyView.Model> energy,
            CallsView.@Nullable Model calls,
            Map<String, List<Text>> texts,
            List<DecisionsView.Section> decisions,
            List<SandboxView.Selected> changes,
            boolean withPrompts,
            boolean withFiles,
            Instant madeAt)
            implements Standalone {

        @Override
        public String fileName() {
            return "run-" + overview.session().sessionId() + ".html";
        }

        /** A source's sentence, as far as the report may hold it. */
        public String told(String sentence) {
            return withFiles ? sentence : Words.withoutQuotation(sentence);
        }

        public List<Activity> activity() {
            return overview.activity().stream()
                    .map(entry -> new Activity(entry.at(), entry.nodeId(), entry.outcome(), told(entry.text())))
                    .toList();
        }
    }

    /** The start of a prompt or a response. */
    public record Text(CallText.Part part, String text, long length) {}

    private final OverviewView overview;
    private final DagView dag;
    private final CallsView calls;

    public ReportView(OverviewView overview, DagView dag, CallsView calls) {
        super("/sessions/{id}/report", "Report", "run-report", RunSource.class, OptionalInt.empty());
        this.overview = overview;
        this.dag = dag;
        this.calls = calls;
    }

    @Override
    public Model model(ViewRequest request) {
        boolean prompts = asksFor(request, "prompts");
        boolean files = asksFor(request, "files");
        RunSource source = request.source(RunSource.class);
        DagView.Model graph = dag.model(new Asking(request, Map.of()));
        CallsView.Model called = source instanceof ModelCallSource
                ? calls.model(new Asking(request, Map.of("limit", "" + CALLS)))
                : null;
        Map<String, List<Text>> texts = new HashMap<>();
        if (prompts && called != null && source instanceof ModelCallSource store) {
            called.calls()
                    .forEach(call ->
                            texts.put(call.id(), texts(store, request.run().id(), call.id())));
        }
        return new Model(
                overview.model(new Asking(request, Map.of("limit", "500"))),
                graph,
                source instanceof EnergySource ? energy(request, graph.nodes()) : List.of(),
                called,
                texts,
                source instanceof DecisionSource
                        ? new DecisionsView()
                                .model(new Asking(request, Map.of("limit", "25")))
                                .sections()
                        : List.of(),
                files && source instanceof SandboxSource ? changes(request) : List.of(),
                prompts,
                files,
                request.now());
    }

    private static boolean asksFor(ViewRequest request, String part) {
        String value = request.parameter(part).orElse("false");
        if (!value.matches("true|false")) {
            throw ViewException.badRequest(part + " must be true or false.");
        }
        if (value.equals("true") && !request.clearance().allows(Sensitivity.CONFIDENTIAL)) {
            throw ViewException.forbidden("Prompts and files are confidential, which is above your clearance.");
        }
        return value.equals("true");
    }

    /** Of the nodes that did not complete, and then of those with the longest histories. */
    private static List<EnergyView.Model> energy(ViewRequest request, List<NodeCard> nodes) {
        return nodes.stream()
                .filter(node -> node.recentEnergy().size() > 1)
                .sorted(Comparator.comparing((NodeCard node) -> node.state() == NodeState.COMPLETED)
                        .thenComparingInt(node -> -node.recentEnergy().size()))
                .limit(CHARTS)
                .map(node -> new EnergyView().model(new Asking(request, Map.of("node", node.id()))))
                .toList();
    }

    private static List<Text> texts(ModelCallSource source, String runId, String callId) {
        return Arrays.stream(CallText.Part.values())
                .flatMap(part -> source
                        .callText(runId, callId, part, CHARACTERS)
                        .map(text -> new Text(part, text.text(), text.length()))
                        .stream())
                .toList();
    }

    private static List<SandboxView.Selected> changes(ViewRequest request) {
        Function<Map<String, String>, Stream<SandboxView.Selected>> select = parameters -> Stream.ofNullable(
                new SandboxView().model(new Asking(request, parameters)).selected());
        return request.source(SandboxSource.class).sandboxes(request.run().id(), null, SANDBOXES).stream()
                .flatMap(sandbox -> select.apply(Map.of("branch", sandbox.id()))
                        .flatMap(listing -> listing.files().stream())
                        .filter(file -> file.change() != SandboxFiles.Change.IDENTICAL)
                        .map(file -> Map.of("branch", sandbox.id(), "file", file.path())))
                .limit(FILES)
                .flatMap(select)
                .filter(selected -> selected.diff() != null)
                .toList();
    }
}
