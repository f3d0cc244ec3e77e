package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactFilter;
import io.agentdashboard.api.contact.ContactSource;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a {@link ContactSource} must do. It needs from 2 to 999 contacts. */
public interface ContactSourceContract extends DataSourceContract {

    @Override
    ContactSource source();

    @Test
    default void contactsPageWithoutGapsOrRepeats() {
        ContactSource.Listing all =
                source().contacts(ContactFilter.ALL, 0, 1000).value();
        assertTrue(all.total() > 1, "the source needs two contacts");
        assertEquals(
                all.total(), all.contacts().stream().map(Contact::id).distinct().count());
        for (int i = 0; i < all.total(); i++) {
            assertEquals(
                    all.contacts().subList(i, i + 1),
                    source().contacts(ContactFilter.ALL, i, 1).value().contacts());
        }
        assertEquals(
                new ContactSource.Listing(List.of(), all.total()),
                source().contacts(ContactFilter.ALL, all.total() + 5, 1).value());
    }

    @Test
    default void everyContactIsFoundByItsIdAndByEachOfItsValues() {
        List<Contact> all =
                source().contacts(ContactFilter.ALL, 0, 1000).value().contacts();
        for (Contact contact : all) {
            assertEquals(Optional.of(contact), source().contact(contact.id()));
            for (ContactFilter filter : List.of(
                    new ContactFilter(contact.name(), null, null, List.of(), null, null),
                    new ContactFilter(contact.email(), null, null, List.of(), null, null),
                    new ContactFilter(null, contact.organization(), contact.role(), List.of(), null, null),
                    new ContactFilter(null, null, null, contact.tags(), null, null),
                    new ContactFilter(null, null, null, List.of(), contact.lastContact(), null),
                    new ContactFilter(null, null, null, List.of(), null, contact.lastContact()))) {
                assertEquals(
                        all.stream().filter(filter::matches).toList(),
                        source().contacts(filter, 0, 1000).value().contacts(),
                        filter.toString());
            }
        }
        for (String odd : List.of("no-such", "1&select=email", "\0", "\"a\",b")) {
            assertEquals(Optional.empty(), source().contact(odd), odd);
        }
    }
}
