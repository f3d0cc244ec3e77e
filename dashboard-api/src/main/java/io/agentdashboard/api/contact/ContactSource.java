package io.agentdashboard.api.contact;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.DataSource;
import java.util.List;
import java.util.Optional;

/** The capability of holding contacts. Ids are outside text, straight from a URL. */
public interface ContactSource extends DataSource {

    /**
     * The matching contacts from an offset on, in a stable order: the latest contact first, and those with none last.
     * Fewer than the limit means that the list ends.
     */
    Answer<Listing> contacts(ContactFilter filter, long offset, int limit);

    Optional<Contact> contact(String id);

    /**
     * Part of a list.
     *
     * @param contacts those that were asked for
     * @param total how many match
     */
    record Listing(List<Contact> contacts, long total) {

        public Listing {
            contacts = List.copyOf(contacts);
        }
    }
}
