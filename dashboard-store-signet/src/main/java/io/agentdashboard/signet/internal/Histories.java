package io.agentdashboard.signet.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.memory.HistorySource;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Absent;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Redaction;
import io.agentdashboard.signet.internal.daemon.Route;
import java.util.List;
import java.util.function.Supplier;

/** What has happened to a memory. */
public final class Histories {

    private static final int MAX_CHANGES = 1000;
    private static final int CHANGES_SHOWN = 50;
    private static final int STEPS_SHOWN = 200;

    private final Daemon daemon;

    public Histories(Daemon daemon) {
        this.daemon = daemon;
    }

    public Answer<List<HistorySource.Change>> changes(String id) {
        List<JsonNode> history = offered(() ->
                daemon.get(Route.HISTORY.of(id).with("limit", MAX_CHANGES)).path("history"));
        return last(history, CHANGES_SHOWN)
                .with(
                        history.size() >= MAX_CHANGES
                                ? List.of("Signet gives only the first " + MAX_CHANGES + " changes.")
                                : List.of())
                .map(rows -> rows.stream()
                        .map(row -> new HistorySource.Change(
                                Values.time(row.path("createdAt")),
                                row.path("event").asText().replaceFirst("^none$", "reviewed by the pipeline"),
                                Values.text(row.path("changedBy")),
                                Values.text(row.path("reason")),
                                Values.text(row.path("oldContent")),
                                Values.text(row.path("newContent"))))
                        .toList());
    }

    /** An event's other details are log data, which holds prompts. */
    public Answer<List<HistorySource.Step>> timeline(String id) {
        return last(offered(() -> daemon.get(Route.TIMELINE.of(id)).path("events")), STEPS_SHOWN)
                .map(rows -> rows.stream()
                        .map(row -> new HistorySource.Step(
                                Values.time(row.path("timestamp")),
                                row.path("event").asText().replace(':', ' '),
                                Redaction.of(requireNonNullElse(Values.text(row.at("/details/message")), ""))))
                        .toList());
    }

    private static List<JsonNode> offered(Supplier<JsonNode> read) {
        try {
            return Values.items(read.get());
        } catch (Absent e) {
            return List.of();
        }
    }

    private static Answer<List<JsonNode>> last(List<JsonNode> rows, int count) {
        return rows.size() <= count
                ? Answer.of(rows)
                : new Answer<>(
                        rows.subList(rows.size() - count, rows.size()),
                        List.of("These are the last " + count + " of " + rows.size() + "."));
    }
}
