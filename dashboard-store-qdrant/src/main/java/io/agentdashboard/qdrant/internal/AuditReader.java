package io.agentdashboard.qdrant.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.audit.AuditRecord;
import io.agentdashboard.api.audit.AuditSource;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.rest.internal.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads audit records as memories, with the operator as the project and the outcome as a tag. */
public final class AuditReader {

    private final Browser browser;

    public AuditReader(Browser browser) {
        this.browser = browser;
    }

    public Answer<List<AuditRecord>> records(AuditFilter filter, @Nullable Position after, int limit) {
        return browser.page(Role.AUDIT, asMemories(filter), after, limit)
                .map(page -> page.stream().map(AuditReader::record).toList());
    }

    public Answer<AuditSource.Summary> summary(AuditFilter filter) {
        Function<Facet, Answer<Map<String, Long>>> tally =
                facet -> browser.tally(Role.AUDIT, asMemories(filter), facet);
        return tally.apply(Facet.COLLECTION)
                .map(counts -> new AuditSource.Summary(
                        counts.values().stream().mapToLong(Long::longValue).sum(),
                        tally.apply(Facet.TYPE).value().keySet(),
                        tally.apply(Facet.PROJECT).value().keySet(),
                        tally.apply(Facet.TAG).value().keySet()));
    }

    private static MemoryFilter asMemories(AuditFilter filter) {
        return MemoryFilter.upTo(filter.clearance())
                .withType(filter.eventType())
                .withProject(filter.operator())
                .withTags(Stream.ofNullable(filter.outcome()).toList())
                .between(filter.from(), filter.to());
    }

    private static AuditRecord record(Memory memory) {
        Map<String, String> context = new HashMap<>();
        Object stored = memory.metadata().get("context");
        if (stored instanceof Map<?, ?> fields) {
            fields.forEach((name, value) -> context.put(String.valueOf(name), text(value)));
        } else if (stored != null) {
            context.put("", text(stored));
        }
        Object decision = memory.content().isEmpty() ? memory.metadata().get("decision") : memory.content();
        return new AuditRecord(
                memory.position(),
                memory.type(),
                decision == null ? null : text(decision),
                context,
                memory.project(),
                memory.tags().isEmpty() ? null : String.join(", ", memory.tags()),
                memory.sensitivity());
    }

    private static String text(@Nullable Object value) {
        return value instanceof Map || value instanceof List
                ? new String(Values.write(value), UTF_8)
                : String.valueOf(value);
    }
}
