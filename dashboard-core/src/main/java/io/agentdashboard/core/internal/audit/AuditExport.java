package io.agentdashboard.core.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.view.Download;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Csv;
import io.agentdashboard.core.internal.common.Slice;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every audit record that matches the filters, as CSV. It is written a batch at a time. */
public final class AuditExport extends BuiltInView {

    private static final int BATCH = 500;

    private final AuditSink sink;
    private final Duration timeout;

    public AuditExport(Class<? extends DataSource> capability, AuditSink sink, Duration timeout) {
        super("/export/decisions", "Decisions", "audit-log", capability, OptionalInt.empty());
        this.sink = sink;
        this.timeout = timeout;
    }

    @Override
    public Download model(ViewRequest request) {
        AuditTrail trail = new AuditTrail(request, sink, timeout);
        // Read now, so that the file's name can say that a source is down.
        Slice<AuditTrail.Entry> first = trail.page(null, BATCH);
        trail.sources().requireAny();
        return new Download(
                trail.sources().isPartial() ? "decisions-partial.csv" : "decisions.csv", Csv.MEDIA_TYPE, out -> {
                    out.write(Csv.header("timestamp,event_type,decision,context,operator,outcome,source,id"));
                    Slice<AuditTrail.Entry> batch = first;
                    while (true) {
                        out.write(batch.items().stream()
                                .map(AuditExport::line)
                                .collect(Collectors.joining())
                                .getBytes(UTF_8));
                        if (batch.nextCursor() == null) {
                            break;
                        }
                        batch = batch(
                                trail,
                                batch.items().get(batch.items().size() - 1).position());
                    }
                    for (String caveat : omissions(trail)) {
                        out.write(Csv.line(null, "export_note", caveat, null, null, null, OwnRecords.ID, null)
                                .getBytes(UTF_8));
                    }
                });
    }

    /** A source that fails halfway breaks the download off, as its name would call it whole. */
    private static Slice<AuditTrail.Entry> batch(AuditTrail trail, Position after) {
        int failed = trail.sources().problems().size();
        Slice<AuditTrail.Entry> batch = trail.page(after, BATCH);
        if (trail.sources().problems().size() > failed) {
            throw new SourceException(trail.sources().problems().get(failed).message());
        }
        return batch;
    }

    private static List<String> omissions(AuditTrail trail) {
        return Stream.concat(
                        trail.sources().problems().stream()
                                .map(problem ->
                                        "The records of " + problem.source() + " are missing. " + problem.message()),
                        trail.sources().caveats().stream())
                .toList();
    }

    private static String line(AuditTrail.Entry entry) {
        String context = entry.context().entrySet().stream()
                .map(field -> field.getKey().isEmpty() ? field.getValue() : field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining("; "));
        return Csv.line(
                entry.timestamp(),
                entry.eventType(),
                entry.decision(),
                context,
                entry.operator(),
                entry.outcome(),
                entry.source(),
                entry.id());
    }
}
