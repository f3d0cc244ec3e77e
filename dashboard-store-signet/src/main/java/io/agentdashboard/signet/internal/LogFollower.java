package io.agentdashboard.signet.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.api.service.LogTailSource;
import io.agentdashboard.rest.internal.Recent;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Redaction;
import io.agentdashboard.signet.internal.daemon.Route;
import io.agentdashboard.signet.internal.daemon.Subscription;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The daemon's latest log lines: its stream has no backlog, so they are read again whenever it connects. Thread-safe.
 */
public final class LogFollower {

    private static final int LINES = 1000;
    private static final int MAX_TEXT = 2000;
    private static final int MAX_DETAILS = 40;

    private final Daemon daemon;
    private final Subscription stream;
    private final AtomicLong connections = new AtomicLong();
    private final Recent<Long, List<LogTailSource.Line>> backlog = new Recent<>(1, Duration.ofSeconds(30));
    private final Deque<LogTailSource.Line> streamed = new ArrayDeque<>();

    public LogFollower(Daemon daemon, Executor executor, Runnable onChange) {
        this.daemon = daemon;
        this.stream = new Subscription(daemon, Route.LOG_STREAM.call(), executor, this::receive, onChange);
    }

    public Answer<List<LogTailSource.Line>> tail() {
        Optional<String> trouble = stream.keepUp();
        List<LogTailSource.Line> lines = new ArrayList<>(backlog.get(connections.get(), this::readBacklog));
        Set<LogTailSource.Line> read = new HashSet<>(lines);
        synchronized (streamed) {
            streamed.stream().filter(line -> !read.contains(line)).forEach(lines::add);
        }
        // Reversed first, so that the sort leaves lines of one millisecond with the last on top.
        Collections.reverse(lines);
        lines.sort(Comparator.comparing((LogTailSource.Line line) -> requireNonNullElse(line.at(), Instant.MIN))
                .reversed());
        return new Answer<>(
                lines.subList(0, Math.min(LINES, lines.size())),
                trouble.map(why -> "The live stream is broken, and is being connected again. " + why).stream()
                        .toList());
    }

    private List<LogTailSource.Line> readBacklog() {
        return Values.items(daemon.get(Route.LOGS.call().with("limit", LINES)).path("logs")).stream()
                .map(LogFollower::line)
                .toList();
    }

    private void receive(JsonNode event) {
        if (event.path("type").asText().equals("connected")) {
            connections.incrementAndGet();
        } else if (event.has("message")) {
            synchronized (streamed) {
                streamed.add(line(event));
                if (streamed.size() > LINES) {
                    streamed.remove();
                }
            }
        }
    }

    /** Prompts go by many names, so every text in the data counts as one. Objects and stack traces are left out. */
    private static LogTailSource.Line line(JsonNode entry) {
        Map<String, String> details = new LinkedHashMap<>();
        Map<String, String> restricted = new LinkedHashMap<>();
        Optional.ofNullable(Values.text(entry.at("/error/message")))
                .ifPresent(message -> restricted.put("error", clean(message)));
        JsonNode data = entry.path("data");
        data.fieldNames().forEachRemaining(name -> {
            JsonNode value = data.get(name);
            String text = String.join(", ", Values.texts(value));
            if (!text.isEmpty() && !Redaction.isSecret(name) && details.size() + restricted.size() < MAX_DETAILS) {
                (value.isNumber() || value.isBoolean() ? details : restricted).put(name, clean(text));
            }
        });
        LogTailSource.Level level = switch (entry.path("level").asText()) {
            case "trace", "debug" -> LogTailSource.Level.DEBUG;
            case "warn", "warning" -> LogTailSource.Level.WARN;
            case "error", "fatal" -> LogTailSource.Level.ERROR;
            default -> LogTailSource.Level.INFO;
        };
        return new LogTailSource.Line(
                Values.time(entry.path("timestamp")),
                level,
                entry.path("category").asText(),
                clean(entry.path("message").asText()),
                details,
                restricted);
    }

    private static String clean(String text) {
        return Clip.keepingStart(Redaction.of(text), MAX_TEXT);
    }
}
