package io.agentdashboard.core.internal.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.log.StoredLine;
import io.agentdashboard.api.view.Download;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.MemoryView;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Every event that matches the filter, as it is stored: log after log, each in its own order. */
public final class EventsExport extends MemoryView {

    private record Part(EventLogSource source, EventLog log) {}

    public EventsExport() {
        super("/events/export", "Events", "log-events", EventLogSource.class, OptionalInt.empty());
    }

    @Override
    public Download model(ViewRequest request) {
        EventFilter filter = EventsView.filter(request);
        List<Part> parts = new ArrayList<>();
        for (EventLogSource source : request.sources(EventLogSource.class)) {
            source.logs().stream()
                    .filter(log -> filter.logId() == null || log.id().equals(filter.logId()))
                    .forEach(log -> parts.add(new Part(source, log)));
            requireComplete(source, filter, parts);
        }
        if (filter.logId() != null && parts.isEmpty()) {
            throw ViewException.notFound("There is no session '" + filter.logId() + "'.");
        }
        return new Download(
                requireNonNullElse(filter.logId(), "events") + ".jsonl", "application/x-ndjson;charset=utf-8", out -> {
                    for (Part part : parts) {
                        write(part, filter, out);
                    }
                });
    }

    /** A file cannot say that it is partial, so none is made that would be. */
    private static void requireComplete(EventLogSource source, EventFilter filter, List<Part> parts) {
        // Asked first, as it lets the search catch up, and fails now if it is going to.
        source.events(filter, null, 1);
        if (parts.stream().anyMatch(part -> part.log().chain().percentRead() < 100)
                || (!filter.text().isEmpty() && source.unsearchable(filter.logId()) > 0)) {
            throw new SourceException(
                    "The logs are still being indexed, so the export would miss events. Try again in a moment.");
        }
    }

    private static void write(Part part, EventFilter filter, OutputStream out) throws IOException {
        List<StoredLine> batch = part.source().lines(part.log().id(), filter, 0);
        while (!batch.isEmpty()) {
            out.write(batch.stream()
                    .map(line -> line.json() + "\n")
                    .collect(Collectors.joining())
                    .getBytes(UTF_8));
            batch = part.source()
                    .lines(part.log().id(), filter, batch.get(batch.size() - 1).seq());
        }
    }
}
