package io.agentdashboard.core.internal.contacts;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.EverySource;
import io.agentdashboard.core.internal.common.Gathering;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.memories.Card;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One contact, and the memories that mention them by name or by address. */
public final class ContactView extends BuiltInView {

    private static final int MENTIONS = 50;

    /** The page. {@code memories} is null if no source holds memories. */
    public record Model(
            MaskedContact contact,
            @Nullable List<Card> memories,
            boolean moreMemories,
            boolean mayReveal,
            List<String> notes,
            List<SourceProblems.Entry> problems) {}

    public ContactView() {
        super("/contacts/{id}", "Contact", "contact-list", ContactSource.class, OptionalInt.empty());
    }

    @Override
    public Sensitivity sensitivity() {
        return Sensitivity.CONFIDENTIAL;
    }

    @Override
    public Model model(ViewRequest request) {
        ContactSource source = request.source(ContactSource.class);
        Contact contact = find(source, request.pathValue("id"));
        Gathering<MemorySource> sources =
                new Gathering<>(EverySource.with(request, MemorySource.class), new SourceProblems());
        List<Card> mentions = Stream.of(contact.name(), contact.email())
                .flatMap(Stream::ofNullable)
                .map(String::strip)
                .filter(phrase -> phrase.length() > 1)
                .flatMap(phrase -> sources.items(
                        memories -> memories.mentioning(phrase, request.clearance(), MENTIONS + 1), Card::masked))
                .filter(card -> request.clearance().allows(card.sensitivity()))
                .distinct()
                .sorted(Comparator.comparing(Card::position))
                .toList();
        return new Model(
                MaskedContact.of(source.id(), contact),
                sources.sources().isEmpty() ? null : mentions.subList(0, Math.min(MENTIONS, mentions.size())),
                mentions.size() > MENTIONS,
                request.clearance().allows(Revealer.CLEARANCE),
                sources.caveats(),
                sources.problems());
    }

    static Contact find(ContactSource source, String id) {
        return ContactIds.stored(id)
                .flatMap(source::contact)
                .orElseThrow(() -> ViewException.notFound("There is no such contact, or none that the key may read."));
    }
}
