package io.agentdashboard.core.internal.contacts;

import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.core.internal.common.Addresses;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contact with every address masked. No page or twin gets any other. */
public record MaskedContact(
        String id,
        String source,
        @Nullable String name,
        @Nullable String organization,
        @Nullable String role,
        @Nullable String email,
        @Nullable Instant lastContact,
        List<String> tags,
        @Nullable String notes,
        @Nullable Instant createdAt) {

    static MaskedContact of(String source, Contact contact) {
        return new MaskedContact(
                ContactIds.shown(contact.id()),
                source,
                Addresses.maskedOrNull(contact.name()),
                Addresses.maskedOrNull(contact.organization()),
                Addresses.maskedOrNull(contact.role()),
                contact.email() == null ? null : Addresses.masked(contact.email()),
                contact.lastContact(),
                contact.tags().stream().map(Addresses::maskedIn).toList(),
                Addresses.maskedOrNull(contact.notes()),
                contact.createdAt());
    }
}
