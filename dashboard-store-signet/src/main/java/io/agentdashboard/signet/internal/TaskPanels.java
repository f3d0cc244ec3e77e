package io.agentdashboard.signet.internal;

import static io.agentdashboard.signet.internal.Cells.code;
import static io.agentdashboard.signet.internal.Cells.number;
import static io.agentdashboard.signet.internal.Cells.prose;
import static io.agentdashboard.signet.internal.Cells.status;
import static io.agentdashboard.signet.internal.Cells.text;
import static io.agentdashboard.signet.internal.Cells.time;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.api.service.Cell;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Redaction;
import io.agentdashboard.signet.internal.daemon.Route;
import io.agentdashboard.signet.internal.daemon.Subscription;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scheduled tasks, and one task with its runs and its live output. Thread-safe. */
final class TaskPanels {

    private static final String ITEM = "task:";
    private static final int RUNS = 10;
    private static final int MAX_OUTPUT = 20_000;

    private final Daemon daemon;
    private final Executor executor;
    private final Runnable onChange;
    private final Sensitivity content;
    private final Map<String, LiveRun> followed = new HashMap<>();

    TaskPanels(Daemon daemon, Executor executor, Runnable onChange, Sensitivity content) {
        this.daemon = daemon;
        this.executor = executor;
        this.onChange = onChange;
        this.content = content;
    }

    Part list() {
        return Part.of("Scheduled tasks", panel -> {
            panel.columns("Task", "Schedule", "Harness", "Last run", "Result", "Next run");
            Part.rows(panel, daemon.get(Route.TASKS).path("tasks"))
                    .forEach(task -> panel.row(
                            text(task, "name").leadingTo(ITEM + task.path("id").asText()),
                            code(task, "cron_expression"),
                            text(task, "harness"),
                            task.path("last_run_at").isNull() ? Cell.text("Never") : time(task, "last_run_at"),
                            status(task, "last_run_status"),
                            nextRun(task)));
        });
    }

    /** Only a task that the daemon lists is asked about. */
    List<Part> one(String item) {
        return Values.items(daemon.getIfOffered(Route.TASKS.call()).path("tasks")).stream()
                .filter(task -> item.equals(ITEM + task.path("id").asText()))
                .flatMap(task -> Stream.of(
                        new Part("Task", content, panel -> describe(panel, task)),
                        new Part(
                                "Live output",
                                content,
                                panel -> follow(panel, task.path("id").asText())),
                        new Part(
                                "Runs",
                                content,
                                panel -> runs(panel, task.path("id").asText()))))
                .toList();
    }

    private static void describe(Panel.Builder panel, JsonNode task) {
        panel.fact("Name", text(task, "name"))
                .fact("Schedule", code(task, "cron_expression"))
                .fact("Next run", nextRun(task))
                .fact("Harness", text(task, "harness"))
                .fact("Folder", code(task, "working_directory"))
                .fact("Prompt", prose(task, "prompt"));
    }

    private void runs(Panel.Builder panel, String id) {
        JsonNode answer = daemon.get(Route.TASK_RUNS.of(id).with("limit", RUNS));
        panel.columns("Started", "Ended", "Status", "Exit code", "Output");
        Part.rows(panel, answer.path("runs"))
                .forEach(run -> panel.row(
                        time(run, "started_at"),
                        time(run, "completed_at"),
                        status(run, "status"),
                        number(run, "exit_code"),
                        output(Stream.of("stdout", "stderr", "error")
                                .flatMap(part -> Stream.ofNullable(Values.text(run.path(part))))
                                .map(String::stripTrailing)
                                .collect(Collectors.joining("\n")))));
        if (answer.path("hasMore").asBoolean()) {
            panel.note("The latest " + RUNS + " of " + answer.path("total").asLong() + ".");
        }
    }

    private synchronized void follow(Panel.Builder panel, String id) {
        followed.values().removeIf(run -> !run.stream.isRunning());
        followed.computeIfAbsent(id, LiveRun::new).show(panel);
    }

    /** A task that is disabled keeps the time of a run that will not come. */
    private static Cell nextRun(JsonNode task) {
        return task.path("enabled").asBoolean(true) ? time(task, "next_run_at") : Cell.text("Disabled");
    }

    private static Cell output(String text) {
        return Cell.output(Redaction.of(Clip.keepingEnd(text, MAX_OUTPUT)));
    }

    /** The run that a task's stream last told of. */
    private final class LiveRun {

        private final Subscription stream;
        private @Nullable String status;
        private String printed = "";

        LiveRun(String task) {
            stream = new Subscription(daemon, Route.TASK_STREAM.of(task), executor, this::receive, onChange);
        }

        synchronized void show(Panel.Builder panel) {
            Optional<String> trouble = stream.keepUp();
            if (status != null) {
                panel.fact("Run", status(status)).fact("Output", output(printed));
            }
            panel.note(trouble.map(why -> "The live stream is broken, and is being connected again. " + why)
                    .orElse(
                            status == null
                                    ? "No run has started since this page was opened. Its output will appear here."
                                    : ""));
        }

        /** After each connection, the daemon tells of a run in progress from its start. */
        private synchronized void receive(JsonNode event) {
            switch (event.path("type").asText()) {
                case "connected" -> status = "running".equals(status) ? null : status;
                case "run-started" -> {
                    status = "running";
                    printed = "";
                }
                case "run-output" -> {
                    status = "running";
                    printed = Clip.keepingEnd(printed + event.path("chunk").asText(), MAX_OUTPUT);
                }
                case "run-completed" -> status = event.path("status").asText("completed");
                default -> {}
            }
        }
    }
}
