package io.agentdashboard.core.internal.contacts;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.audit.Reveal;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Addresses;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.common.JsonOnly;
import io.agentdashboard.core.internal.guard.Guard;
import java.time.Duration;
import java.util.UUID;

/** Gives a contact's address to somebody, once it is on record that they asked. Thread-safe. */
public final class Revealer implements AutoCloseable {

    static final Sensitivity CLEARANCE = Sensitivity.RESTRICTED;

    private static final String SINK = "The audit sink";

    /** The answer. */
    public record Revealed(String email) implements JsonOnly {

        @Override
        public String toString() {
            return "Revealed";
        }
    }

    private final AuditSink sink;
    private final Guard guard;

    public Revealer(AuditSink sink, Duration timeout) {
        this.sink = sink;
        this.guard = new Guard(SINK, timeout);
    }

    public Revealed reveal(ViewRequest request, String contactId, String caller) {
        if (!request.clearance().allows(CLEARANCE)) {
            throw ViewException.forbidden("An address is restricted, which is above your clearance.");
        }
        ContactSource source = request.source(ContactSource.class);
        Contact contact = ContactView.find(source, contactId);
        String email = contact.email();
        if (email == null) {
            throw ViewException.notFound("This contact has no address.");
        }
        // Some tables take the address for the id.
        Reveal reveal = new Reveal(
                UUID.randomUUID().toString(), request.now(), caller, source.id(), Addresses.maskedIn(contact.id()));
        try {
            guard.call(
                    "record",
                    () -> {
                        sink.record(reveal);
                        return null;
                    },
                    late -> {});
        } catch (RuntimeException e) {
            throw new SourceException(
                    "Nothing is revealed, since that could not be recorded. " + Failures.explain(SINK, e));
        }
        return new Revealed(email);
    }

    @Override
    public void close() {
        guard.close();
    }
}
