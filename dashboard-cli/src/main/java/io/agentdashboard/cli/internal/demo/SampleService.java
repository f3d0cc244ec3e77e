package io.agentdashboard.cli.internal.demo;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.service.Cell;
import io.agentdashboard.api.service.LogTailSource;
import io.agentdashboard.api.service.Panel;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A made-up memory service, so that the demo shows that page with no daemon. It logs a line every few seconds. */
public final class SampleService implements LogTailSource {

    private static final int SECONDS_A_LINE = 4;
    private static final int LINES = 60;
    private static final String TASK = "nightly-digest";
    private static final List<Line> LOG = List.of(
            line(Level.INFO, "memory", "Memory saved", Map.of("embedded", "true"), Map.of("type", "learning")),
            line(Level.INFO, "pipeline", "Extraction finished", Map.of("facts", "2", "entities", "1"), Map.of()),
            line(
                    Level.INFO,
                    "hooks",
                    "Prompt answered from memory",
                    Map.of("memories", "4"),
                    Map.of("prompt", "Why was the order charged twice?")),
            line(Level.DEBUG, "scheduler", "No task is due", Map.of(), Map.of()),
            line(Level.WARN, "pipeline", "The model was slow to answer", Map.of("ms", "8400"), Map.of()),
            line(Level.INFO, "sessions", "Checkpoint written", Map.of("prompts", "12"), Map.of()),
            line(Level.ERROR, "connectors", "Sync failed", Map.of(), Map.of("error", "The folder is not readable")));

    private final Instant started =
            Instant.now().truncatedTo(ChronoUnit.SECONDS).minus(3, ChronoUnit.DAYS);

    @Override
    public String id() {
        return "sample-service";
    }

    @Override
    public long revision() {
        return Instant.now().getEpochSecond() / SECONDS_A_LINE;
    }

    @Override
    public Health health() {
        return Health.ok("A made-up memory service.");
    }

    @Override
    public List<String> sections() {
        return List.of("Health", "Pipeline", "Activity");
    }

    @Override
    public List<Warning> warnings() {
        return List.of(new Warning(
                "dead_jobs", 2, "2 jobs are dead in the memory queue, and will not be tried again.", "Pipeline"));
    }

    @Override
    public List<Panel> panels(String section, @Nullable String item) {
        if (item != null) {
            return item.equals(TASK) ? List.of(runs()) : List.of();
        }
        return switch (section) {
            case "Health" -> healthPanels();
            case "Pipeline" -> pipelinePanels();
            default -> activityPanels();
        };
    }

    @Override
    public Answer<List<Line>> tail() {
        return Answer.of(LongStream.iterate(revision(), tick -> tick - 1)
                .limit(LINES)
                .mapToObj(tick -> {
                    Line line = LOG.get(Math.floorMod(tick, LOG.size()));
                    return new Line(
                            Instant.ofEpochSecond(tick * SECONDS_A_LINE),
                            line.level(),
                            line.category(),
                            line.message(),
                            line.details(),
                            line.restricted());
                })
                .toList());
    }

    private List<Panel> healthPanels() {
        return List.of(
                Panel.titled("Daemon")
                        .fact("Version", Cell.text("Sample"))
                        .fact("Started", Cell.time(started))
                        .fact("Its own verdict", Cell.status("healthy", Cell.Tone.GOOD))
                        .fact("Embedding coverage", Cell.share(0.97))
                        .build(),
                Panel.titled("Score by domain")
                        .columns("Domain", "Status", "Score")
                        .row(Cell.text("Storage"), Cell.status("healthy", Cell.Tone.GOOD), Cell.share(1.0))
                        .row(Cell.text("Index"), Cell.status("healthy", Cell.Tone.GOOD), Cell.share(0.97))
                        .row(Cell.text("Queue"), Cell.status("degraded", Cell.Tone.WARN), Cell.share(0.7))
                        .build());
    }

    private static List<Panel> pipelinePanels() {
        return List.of(
                Panel.titled("Queues")
                        .columns("Queue", "Waiting", "Completed", "Dead")
                        .row(Cell.text("Memory"), Cell.number(1), Cell.number(1408), Cell.status("2", Cell.Tone.BAD))
                        .row(Cell.text("Summary"), Cell.number(0), Cell.number(37), Cell.number(0))
                        .build(),
                Panel.titled("Latency")
                        .columns("Operation", "Median", "p95")
                        .row(
                                Cell.text("Remember"),
                                Cell.duration(Duration.ofMillis(9)),
                                Cell.duration(Duration.ofMillis(31)))
                        .row(
                                Cell.text("Extract"),
                                Cell.duration(Duration.ofMillis(1900)),
                                Cell.duration(Duration.ofMillis(8400)))
                        .build(),
                Panel.failed("Latest errors", "This needs a token with the role operator or higher."));
    }

    private List<Panel> activityPanels() {
        Panel.Builder continuity = Panel.titled("Continuity scores");
        List<Double> scores = List.of(0.42, 0.55, 0.51, 0.64, 0.7, 0.58, 0.77, 0.81, 0.79, 0.86);
        IntStream.range(0, scores.size())
                .forEach(i -> continuity.reading(started.plus(7L * i, ChronoUnit.HOURS), scores.get(i)));
        return List.of(
                Panel.titled("Scheduled tasks")
                        .columns("Task", "Schedule", "Result")
                        .row(
                                Cell.text("Nightly digest").leadingTo(TASK),
                                Cell.code("0 3 * * *"),
                                Cell.status("completed", Cell.Tone.GOOD))
                        .build(),
                continuity.build());
    }

    private Panel runs() {
        return Panel.titled("Runs")
                .sensitivity(Sensitivity.CONFIDENTIAL)
                .columns("Started", "Status", "Output")
                .row(
                        Cell.time(started.plus(2, ChronoUnit.DAYS)),
                        Cell.status("completed", Cell.Tone.GOOD),
                        Cell.output("Read 14 sessions\nWrote the digest"))
                .row(
                        Cell.time(started.plus(1, ChronoUnit.DAYS)),
                        Cell.status("failed", Cell.Tone.BAD),
                        Cell.output("The model did not answer"))
                .build();
    }

    private static Line line(
            Level level, String category, String message, Map<String, String> details, Map<String, String> restricted) {
        return new Line(null, level, category, message, new TreeMap<>(details), restricted);
    }
}
