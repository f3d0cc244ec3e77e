package io.agentdashboard.api.audit;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Position;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which records are wanted. Null matches anything; texts match exactly.
 *
 * @param clearance the most sensitive record that may be given or counted
 * @param eventType the only type to include
 * @param operator the only operator to include
 * @param outcome the only outcome to include
 * @param from the earliest time, inclusive
 * @param to the latest time, exclusive
 */
public record AuditFilter(
        Sensitivity clearance,
        @Nullable String eventType,
        @Nullable String operator,
        @Nullable String outcome,
        @Nullable Instant from,
        @Nullable Instant to) {

    /** Everything that a caller with this clearance may see. */
    public static AuditFilter upTo(Sensitivity clearance) {
        return new AuditFilter(clearance, null, null, null, null, null);
    }

    /** Whether a record passes. */
    public boolean matches(AuditRecord record) {
        Instant at = record.position().at();
        return clearance.allows(record.sensitivity())
                && (eventType == null || eventType.equals(record.eventType()))
                && (operator == null || operator.equals(record.operator()))
                && (outcome == null || outcome.equals(record.outcome()))
                && (from == null || (at != null && !at.isBefore(from)))
                && (to == null || (at != null && at.isBefore(to)));
    }

    /** Answers {@link AuditSource#records} from records that are at hand. */
    public List<AuditRecord> select(Collection<AuditRecord> records, @Nullable Position after, int limit) {
        return records.stream()
                .filter(record -> matches(record) && record.position().follows(after))
                .sorted(Comparator.comparing(AuditRecord::position))
                .limit(limit)
                .toList();
    }

    /** Answers {@link AuditSource#summary} from records that are at hand. */
    public AuditSource.Summary summarise(Collection<AuditRecord> records) {
        List<AuditRecord> matching = select(records, null, Integer.MAX_VALUE);
        return new AuditSource.Summary(
                matching.size(),
                matching.stream()
                        .flatMap(record -> Stream.ofNullable(record.eventType()))
                        .collect(Collectors.toSet()),
                matching.stream()
                        .flatMap(record -> Stream.ofNullable(record.operator()))
                        .collect(Collectors.toSet()),
                matching.stream()
                        .flatMap(record -> Stream.ofNullable(record.outcome()))
                        .collect(Collectors.toSet()));
    }
}
