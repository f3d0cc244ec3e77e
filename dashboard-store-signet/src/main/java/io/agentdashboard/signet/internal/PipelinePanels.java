package io.agentdashboard.signet.internal;

import static io.agentdashboard.signet.internal.Cells.code;
import static io.agentdashboard.signet.internal.Cells.eachField;
import static io.agentdashboard.signet.internal.Cells.error;
import static io.agentdashboard.signet.internal.Cells.flag;
import static io.agentdashboard.signet.internal.Cells.millis;
import static io.agentdashboard.signet.internal.Cells.name;
import static io.agentdashboard.signet.internal.Cells.number;
import static io.agentdashboard.signet.internal.Cells.prose;
import static io.agentdashboard.signet.internal.Cells.seconds;
import static io.agentdashboard.signet.internal.Cells.status;
import static io.agentdashboard.signet.internal.Cells.text;
import static io.agentdashboard.signet.internal.Cells.time;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.service.Cell;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.util.Comparator;
import java.util.List;

/** The Pipeline section. */
record PipelinePanels(Daemon daemon, Sensitivity content) {

    private static final int ERRORS = 20;

    List<Part> parts() {
        return List.of(
                Part.of("Queues", this::queues),
                Part.of("Workers", this::workers),
                Part.of("Latency", this::latency),
                Part.of("Errors since the start", this::errorCounts),
                Part.of("Model usage", this::modelUsage),
                new Part("Latest errors", content, this::errors),
                new Part("Dreaming", content, this::dreaming));
    }

    private void queues(Panel.Builder panel) {
        JsonNode pipeline = daemon.get(Route.PIPELINE);
        panel.fact("Mode", status(pipeline, "mode"))
                .fact("Longest wait", seconds(pipeline, "diagnostics/queue/oldestAgeSec"))
                .columns("Queue", "Waiting", "In work", "Completed", "Failed", "Dead");
        eachField(
                pipeline.path("queues"),
                (name, queue) -> panel.row(
                        name(name),
                        number(queue, "pending"),
                        number(queue, "leased"),
                        number(queue, "completed"),
                        number(queue, "failed"),
                        queue.path("dead").asLong() > 0
                                ? Cell.status(queue.get("dead").asText(), Cell.Tone.BAD)
                                : number(queue, "dead")));
    }

    private void workers(Panel.Builder panel) {
        panel.columns("Worker", "State");
        eachField(
                daemon.get(Route.PIPELINE).path("workers"),
                (name, worker) -> panel.row(
                        name(name),
                        status(
                                worker.has("running")
                                        ? (worker.get("running").asBoolean() ? "running" : "stopped")
                                        : null)));
    }

    /** With no calls it reports 0 ms, which is no measurement. */
    private void latency(Panel.Builder panel) {
        panel.columns("Operation", "Calls", "Median", "p95", "p99");
        eachField(daemon.get(Route.PIPELINE).path("latency"), (name, reported) -> {
            JsonNode times = reported.path("count").asLong() > 0 ? reported : MissingNode.getInstance();
            panel.row(
                    name(name),
                    number(reported, "count"),
                    millis(times, "p50"),
                    millis(times, "p95"),
                    millis(times, "p99"));
        });
    }

    private void errorCounts(Panel.Builder panel) {
        panel.columns("Code", "Count");
        eachField(
                daemon.get(Route.PIPELINE).path("errorSummary"),
                (code, count) -> panel.row(Cell.code(code), Cell.number(Values.number(count))));
    }

    private void errors(Panel.Builder panel) {
        panel.columns("Time", "Stage", "Code", "Message");
        Values.items(daemon.get(Route.ERRORS.call().with("limit", ERRORS)).path("errors")).stream()
                .sorted(Comparator.comparing(
                                (JsonNode error) -> error.path("timestamp").asText())
                        .reversed())
                .forEach(error -> panel.row(
                        time(error, "timestamp"), text(error, "stage"), code(error, "code"), error(error, "message")));
    }

    private void dreaming(Panel.Builder panel) {
        JsonNode dreaming = daemon.get(Route.DREAMING);
        panel.fact("Enabled", flag(dreaming, "enabled"))
                .fact("At work", flag(dreaming, "worker/active"))
                .fact("Tokens since the last pass", number(dreaming, "state/tokensSinceLastPass"))
                .fact("Tokens that start one", number(dreaming, "config/tokenThreshold"))
                .columns("Started", "Mode", "Status", "Tokens", "Applied", "Failed", "Summary");
        Part.rows(panel, dreaming.path("passes"))
                .forEach(pass -> panel.row(
                        time(pass, "startedAt"),
                        text(pass, "mode"),
                        status(pass, "status"),
                        number(pass, "tokensConsumed"),
                        number(pass, "mutationsApplied"),
                        number(pass, "mutationsFailed"),
                        pass.hasNonNull("error") ? error(pass, "error") : prose(pass, "summary")));
    }

    private void modelUsage(Panel.Builder panel) {
        JsonNode stats = daemon.get(Route.MODEL_USAGE);
        if (!stats.has("llm")) {
            panel.note("Not recorded: Signet counts model calls only while its telemetry is on.");
            return;
        }
        panel.fact("Calls", number(stats, "llm/calls"))
                .fact("Errors", number(stats, "llm/errors"))
                .fact("Tokens in", number(stats, "llm/totalInputTokens"))
                .fact("Tokens out", number(stats, "llm/totalOutputTokens"))
                .fact("Cost", number(stats, "llm/totalCost"))
                .fact("Median", millis(stats, "llm/p50"))
                .fact("p95", millis(stats, "llm/p95"))
                .note("Over Signet's latest 10,000 events at most.");
    }
}
