package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.audit.AuditRecord;
import io.agentdashboard.api.audit.AuditSource;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an {@link AuditSource} must do. It needs from 2 to 999 records. */
public interface AuditSourceContract extends DataSourceContract {

    @Override
    AuditSource source();

    @Test
    default void auditRecordsAreFilteredPagedAndSummarised() {
        List<AuditRecord> all = source().records(AuditFilter.upTo(Sensitivity.RESTRICTED), null, 1000)
                .value();
        assertTrue(all.size() > 1, "the source needs two records");
        AuditRecord some = all.get(1);
        for (Sensitivity clearance : Sensitivity.values()) {
            for (AuditFilter filter : List.of(
                    AuditFilter.upTo(clearance),
                    new AuditFilter(clearance, some.eventType(), some.operator(), some.outcome(), null, null),
                    new AuditFilter(clearance, null, null, null, some.position().at(), null))) {
                assertEquals(
                        filter.select(all, null, 1000),
                        source().records(filter, null, 1000).value());
                assertEquals(
                        filter.select(all, some.position(), 1),
                        source().records(filter, some.position(), 1).value());
                assertEquals(filter.summarise(all), source().summary(filter).value());
            }
        }
    }
}
