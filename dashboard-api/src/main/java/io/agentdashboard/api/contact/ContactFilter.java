package io.agentdashboard.api.contact;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which contacts are wanted. Null matches anything.
 *
 * @param text part of the name, the organization or the role, in any case. Addresses and notes are never searched, as
 *     guessing would then unmask them.
 * @param organization matched exactly
 * @param role matched exactly
 * @param tags a contact must have all of them
 * @param from the earliest last contact, inclusive
 * @param to the latest last contact, exclusive
 */
public record ContactFilter(
        @Nullable String text,
        @Nullable String organization,
        @Nullable String role,
        List<String> tags,
        @Nullable Instant from,
        @Nullable Instant to) {

    public static final ContactFilter ALL = new ContactFilter(null, null, null, List.of(), null, null);

    public ContactFilter {
        tags = List.copyOf(tags);
    }

    /** Whether a contact passes. */
    public boolean matches(Contact contact) {
        Instant at = contact.lastContact();
        String wanted = requireNonNullElse(text, "").toLowerCase(Locale.ROOT);
        return Stream.of(contact.name(), contact.organization(), contact.role())
                        .anyMatch(field -> requireNonNullElse(field, "")
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                && (organization == null || organization.equals(contact.organization()))
                && (role == null || role.equals(contact.role()))
                && contact.tags().containsAll(tags)
                && (from == null || (at != null && !at.isBefore(from)))
                && (to == null || (at != null && at.isBefore(to)));
    }
}
