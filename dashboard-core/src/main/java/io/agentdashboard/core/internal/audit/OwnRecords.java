package io.agentdashboard.core.internal.audit;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.audit.AuditRecord;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.audit.AuditSource;
import io.agentdashboard.api.audit.Reveal;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.core.internal.guard.Guard;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The dashboard's reveals, read as if they were one more source's audit log. */
record OwnRecords(AuditSink sink, Duration timeout) implements AuditSource {

    static final String ID = "dashboard";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public long revision() {
        return 0;
    }

    @Override
    public Answer<List<AuditRecord>> records(AuditFilter filter, @Nullable Position after, int limit) {
        return all().map(records -> filter.select(records, after, limit));
    }

    @Override
    public Answer<Summary> summary(AuditFilter filter) {
        return all().map(filter::summarise);
    }

    private Answer<List<AuditRecord>> all() {
        try (Guard guard = new Guard("The audit sink", timeout)) {
            return requireNonNull(guard.call("recorded", sink::recorded, late -> {}))
                    .map(reveals -> reveals.stream().map(OwnRecords::record).toList());
        }
    }

    private static AuditRecord record(Reveal reveal) {
        return new AuditRecord(
                new Position(reveal.at(), "reveals", reveal.id()),
                "email_reveal",
                "Revealed a contact's address",
                Map.of("contact_id", reveal.contactId(), "source", reveal.source()),
                reveal.caller(),
                "approved",
                Sensitivity.CONFIDENTIAL);
    }
}
