package io.agentdashboard.cli.internal.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A simulated agent with a memory. It works through some chores, and logs what it sees, decides and recalls. */
final class LogPlayer {

    private static final String GOAL = "Make checkout reliable under load";

    private record Chore(
            String task, String request, String file, String issue, String cause, String decision, String rationale) {

        String test() {
            return "pytest " + file.replaceFirst("src/(\\w+)/.*", "tests/$1");
        }
    }

    private static final List<Chore> CHORES = List.of(
            new Chore(
                    "payment-retries",
                    "Customers are charged twice when the payment provider times out.",
                    "src/payments/client.py",
                    "Double charge after a timeout",
                    "The retry sends a new request with no idempotency key.",
                    "Send an idempotency key with every charge",
                    "A retry then returns the first result instead of charging again."),
            new Chore(
                    "cart-cache",
                    "The cart shows old prices for minutes after a price change.",
                    "src/cart/cache.py",
                    "Stale prices in the cart",
                    "The cache is keyed by cart and never hears of price changes.",
                    "Expire the cart cache on each price event",
                    "A short lifetime would cost more reads and still be late."),
            new Chore(
                    "stock-locks",
                    "Two buyers can both get the last item in stock.",
                    "src/stock/reserve.py",
                    "Stock goes below zero",
                    "The count is read and written in two statements.",
                    "Reserve stock with one conditional update",
                    "It needs no lock, and the database decides the race."),
            new Chore(
                    "order-emails",
                    "Order confirmations arrive an hour late on busy days.",
                    "src/orders/outbox.py",
                    "The mail queue backs up",
                    "One slow recipient blocks the only worker.",
                    "Drain the outbox with four workers",
                    "The order of mails matters only within one order."));

    private final LogWriter log;
    private LogWriter.@Nullable Written lastDecision;

    LogPlayer(LogWriter log) {
        this.log = log;
    }

    /** Writes a finished log, and then edits a line of it, as someone would who wanted a failure gone. */
    static void writeTampered(DemoFolder folder) throws IOException {
        LogWriter log = new LogWriter(folder.logs(), "tampered-review", new Pace(Duration.ofMinutes(26)));
        LogPlayer player = new LogPlayer(log);
        player.begin();
        player.work(CHORES.get(2));
        player.work(CHORES.get(1));
        log.append("agent", "session.ended", null, Map.of("status", "completed", "reason", "All tasks are done"));
        Files.writeString(
                log.file(),
                Files.readString(log.file())
                        .replaceFirst("(?s)(.*)\"outcome\":\"failed\"", "$1\"outcome\":\"passed\""));
    }

    /** Ends only by an interrupt. */
    void playForever(Pace pace) throws IOException {
        begin();
        for (int i = 0; ; i = (i + 1) % CHORES.size()) {
            work(CHORES.get(i));
            pace.pass(12);
        }
    }

    private void begin() throws IOException {
        log.append("agent", "session.genesis", null, Map.of("root", "storefront", "workspace_type", "python_service"));
        log.append("memory", "memory.bootstrap.shown", null, Map.of("source", "session-start"));
        log.append(
                "user",
                "goal.created",
                null,
                Map.of("title", GOAL, "description", "No lost orders and no double charges at peak."));
        log.append(
                "indexer",
                "document.indexed",
                null,
                Map.of(
                        "path",
                        "docs/runbook.md",
                        "start_line",
                        1,
                        "end_line",
                        12,
                        "content",
                        "Runbook: the payment provider times out after 10 seconds."
                                + " Retry at most twice, and never charge without an idempotency key."));
    }

    private void work(Chore chore) throws IOException {
        fix(chore, diagnose(chore));
    }

    private LogWriter.Written diagnose(Chore chore) throws IOException {
        String task = chore.task();
        LogWriter.Written asked = log.append(
                "user", "transcript.turn", null, Map.of("role", "user", "source", "chat", "content", chore.request()));
        LogWriter.Written proposed = log.append(
                "planner",
                "task.proposed",
                asked,
                Map.of("goalTitle", GOAL, "summary", chore.request(), "taskId", task));
        log.append("memory", "memory.checkout.completed", proposed, Map.of("query", chore.issue(), "source", "agent"));
        LogWriter.Written failed = log.append(
                "coder",
                "command.completed",
                proposed,
                Map.of(
                        "command",
                        chore.test(),
                        "exit_code",
                        1,
                        "outcome",
                        "failed",
                        "stderr_excerpt",
                        "FAILED: " + chore.issue() + "\n1 failed, 23 passed in 4.1s",
                        "task_id",
                        task));
        log.append(
                "coder",
                "tool.call.completed",
                failed,
                Map.of(
                        "tool_name",
                        "search_logs",
                        "status",
                        "ok",
                        "result_summary",
                        chore.cause(),
                        "task_id",
                        task,
                        "arguments",
                        Map.of("service", "checkout", "token", "[REDACTED]"),
                        "__zaxy_security",
                        Map.of("sensitivity", "restricted", "redacted_paths", List.of("arguments.token"))));
        return log.append(
                "coder",
                "issue.diagnosed",
                failed,
                Map.of("issue", chore.issue(), "root_cause", chore.cause(), "evidence", List.of(failed.citation())));
    }

    private void fix(Chore chore, LogWriter.Written diagnosed) throws IOException {
        String task = chore.task();
        LogWriter.Written decided = log.append(
                "planner",
                "decision.made",
                diagnosed,
                Map.of(
                        "decision",
                        chore.decision(),
                        "rationale",
                        chore.rationale(),
                        "evidence",
                        Stream.concat(Stream.of(diagnosed), Stream.ofNullable(lastDecision))
                                .map(LogWriter.Written::citation)
                                .toList()));
        lastDecision = decided;
        LogWriter.Written edited = log.append(
                "coder",
                "file.edit.applied",
                decided,
                Map.of("path", chore.file(), "operation", "modified", "summary", chore.decision(), "task_id", task));
        LogWriter.Written passed = log.append(
                "coder",
                "command.completed",
                edited,
                Map.of("command", chore.test(), "exit_code", 0, "outcome", "passed", "task_id", task));
        log.append(
                "memory",
                "memory.reinforced",
                decided,
                Map.of(
                        "entity_name",
                        chore.decision(),
                        "entity_type",
                        "decision",
                        "feedback",
                        "used",
                        "citation",
                        decided.citation()));
        LogWriter.Written done = log.append(
                "coder", "task.completed", passed, Map.of("summary", "Fixed: " + chore.issue(), "taskId", task));
        log.append(
                "memory",
                "inference.edge.generated",
                done,
                Map.of(
                        "source",
                        Map.of("name", task, "entity_type", "task"),
                        "target",
                        Map.of("name", chore.decision(), "entity_type", "decision"),
                        "relation_type",
                        "likely_implemented_decision",
                        "confidence",
                        0.86,
                        "inference_method",
                        "task_completed_decision_citation_v1",
                        "evidence",
                        Map.of("decision_seq", decided.seq(), "decision_hash", decided.hash())));
        log.append(
                "hook",
                "hook.checkpoint",
                null,
                Map.of("reason", "task done", "summary", "Finished " + task, "task_id", task));
    }
}
