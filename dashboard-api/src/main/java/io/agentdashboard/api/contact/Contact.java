package io.agentdashboard.api.contact;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A person, as stored. The dashboard masks the addresses in every text before it shows one. Null stands for what is
 * not recorded.
 *
 * @param id unique in the source
 * @param name what they are called
 * @param organization where they work
 * @param role what they do
 * @param email their address, unmasked
 * @param lastContact when they were last in touch
 * @param tags each one once
 * @param notes free text
 * @param createdAt when they were stored
 */
public record Contact(
        String id,
        @Nullable String name,
        @Nullable String organization,
        @Nullable String role,
        @Nullable String email,
        @Nullable Instant lastContact,
        List<String> tags,
        @Nullable String notes,
        @Nullable Instant createdAt) {

    public Contact {
        requireNonNull(id, "id");
        tags = List.copyOf(tags);
    }

    /** Leaves the person out, so that logging a contact gives nothing away. */
    @Override
    public String toString() {
        return "Contact[id=" + id + "]";
    }
}
