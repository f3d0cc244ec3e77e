package io.agentdashboard.core.internal.contacts;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactFilter;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Cursors;
import io.agentdashboard.core.internal.common.EverySource;
import io.agentdashboard.core.internal.common.NameList;
import io.agentdashboard.core.internal.common.Parameters;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The contacts of one source that match some filters. */
public final class ContactsView extends BuiltInView {

    private static final int USUAL_LIMIT = 50;
    private static final int MAX_LIMIT = 500;

    /** One page of the list. */
    public record Model(
            List<MaskedContact> contacts,
            long total,
            @Nullable String nextCursor,
            NameList chosenTags,
            @Nullable Instant after,
            @Nullable Instant before,
            boolean mayReveal,
            List<String> sources,
            List<String> notes) {}

    public ContactsView() {
        super("/contacts", "Contacts", "contact-list", ContactSource.class, OptionalInt.of(80));
    }

    @Override
    public Sensitivity sensitivity() {
        return Sensitivity.CONFIDENTIAL;
    }

    @Override
    public Model model(ViewRequest request) {
        NameList tags = NameList.of(request, "tags", "tag");
        ContactFilter filter = new ContactFilter(
                request.parameter("q").map(String::strip).orElse(null),
                request.parameter("org").orElse(null),
                request.parameter("role").orElse(null),
                tags.names(),
                Parameters.time(request, "after"),
                Parameters.time(request, "before"));
        int limit = request.intParameter("limit", USUAL_LIMIT, 1, MAX_LIMIT);
        long offset = Cursors.decode(request, 1, parts -> Integer.toUnsignedLong(Integer.parseUnsignedInt(parts[0])))
                .orElse(0L);
        ContactSource source = request.source(ContactSource.class);
        Answer<ContactSource.Listing> answer = source.contacts(filter, offset, limit);
        List<Contact> found = answer.value().contacts();
        long next = offset + found.size();
        return new Model(
                found.stream()
                        .map(contact -> MaskedContact.of(source.id(), contact))
                        .toList(),
                answer.value().total(),
                !found.isEmpty() && next < answer.value().total() ? Cursors.encode(next) : null,
                tags,
                filter.from(),
                filter.to(),
                request.clearance().allows(Revealer.CLEARANCE),
                EverySource.with(request, ContactSource.class).stream()
                        .map(DataSource::id)
                        .toList(),
                answer.caveats());
    }
}
