package io.agentdashboard.core.internal.audit;

import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.audit.AuditRecord;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.audit.AuditSource;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Addresses;
import io.agentdashboard.core.internal.common.Gathering;
import io.agentdashboard.core.internal.common.Parameters;
import io.agentdashboard.core.internal.common.Positions;
import io.agentdashboard.core.internal.common.Slice;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The audit records of all sources that a request asks for, the newest first. Not thread-safe. */
public final class AuditTrail {

    /** A record as pages and scripts get it, with addresses masked. */
    public record Entry(
            String id,
            String source,
            String collection,
            @Nullable Instant timestamp,
            @Nullable String eventType,
            @Nullable String decision,
            Map<String, String> context,
            @Nullable String operator,
            @Nullable String outcome) {

        Position position() {
            return new Position(timestamp, collection, id);
        }
    }

    private final Gathering<AuditSource> sources;
    private final AuditFilter filter;

    AuditTrail(ViewRequest request, AuditSink sink, Duration timeout) {
        List<AuditSource> all = new ArrayList<>(request.sources(AuditSource.class));
        if (request.parameter("source").isEmpty()) {
            all.add(new OwnRecords(sink, timeout));
        }
        sources = new Gathering<>(all, new SourceProblems());
        filter = new AuditFilter(
                request.clearance(),
                request.parameter("event_type").orElse(null),
                request.parameter("operator").orElse(null),
                request.parameter("outcome").orElse(null),
                Parameters.time(request, "after"),
                Parameters.time(request, "before"));
    }

    Gathering<AuditSource> sources() {
        return sources;
    }

    AuditFilter filter() {
        return filter;
    }

    Slice<Entry> page(@Nullable Position after, int limit) {
        Stream<Entry> found = sources.items(
                source -> source.records(filter, after, limit + 1)
                        .map(records -> records.stream()
                                .filter(record -> filter.clearance().allows(record.sensitivity()))
                                .toList()),
                AuditTrail::entry);
        return Positions.page(found, Entry::position, limit, sources);
    }

    private static Entry entry(String source, AuditRecord record) {
        Map<String, String> context = new TreeMap<>();
        record.context().forEach((name, value) -> context.put(Addresses.maskedIn(name), Addresses.maskedIn(value)));
        return new Entry(
                record.position().id(),
                source,
                record.position().collection(),
                record.position().at(),
                Addresses.maskedOrNull(record.eventType()),
                Addresses.maskedOrNull(record.decision()),
                context,
                record.operator(),
                Addresses.maskedOrNull(record.outcome()));
    }
}
