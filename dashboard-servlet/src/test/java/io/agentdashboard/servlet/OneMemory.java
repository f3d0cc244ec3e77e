package io.agentdashboard.servlet;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactFilter;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.api.internal.Catalogue;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.LinkQuery;
import io.agentdashboard.api.memory.LinkSource;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryCollection;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemoryGraph;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.service.Cell;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.api.service.ServiceSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One memory, contact and service, under the id that {@link EveryCapability} uses, so that each of their pages shows.
 */
record OneMemory(String text) implements LinkSource, ContactSource, ServiceSource {

    static final String ADDRESS = "private@mail.example";

    private Memory one() {
        return new Memory(
                EveryCapability.ID,
                EveryCapability.ID,
                text,
                null,
                null,
                List.of(),
                null,
                Sensitivity.INTERNAL,
                true,
                null,
                Map.of());
    }

    @Override
    public String id() {
        return "one-memory";
    }

    @Override
    public long revision() {
        return 0;
    }

    @Override
    public Answer<List<MemoryCollection>> collections(Sensitivity clearance) {
        return Answer.of(List.of(new MemoryCollection(one().collection(), null, true, "")));
    }

    @Override
    public Answer<List<Memory>> memories(MemoryFilter filter, Position after, int limit) {
        return Answer.of(new Catalogue(List.of(one())).page(filter, after, limit));
    }

    @Override
    public Optional<Memory> memory(String collection, String id) {
        return Optional.of(one());
    }

    @Override
    public Answer<Map<String, Long>> tally(MemoryFilter filter, Facet facet) {
        return Answer.of(new Catalogue(List.of(one())).tally(filter, facet));
    }

    @Override
    public Answer<List<Match>> search(MemorySearch search) {
        return Answer.of(Match.byKeywords(one(), search.words()).stream().toList());
    }

    @Override
    public Answer<MemoryGraph> graph(LinkQuery query) {
        return Answer.of(query.select(List.of(new MemoryGraph.Node(one(), false)), List.of()));
    }

    @Override
    public Answer<Listing> contacts(ContactFilter filter, long offset, int limit) {
        return Answer.of(new Listing(
                Stream.of(EveryCapability.ID, ADDRESS)
                        .flatMap(id -> contact(id).stream())
                        .toList(),
                2));
    }

    @Override
    public Optional<Contact> contact(String id) {
        return Optional.of(new Contact(id, text, null, null, ADDRESS, null, List.of(), null, null));
    }

    @Override
    public List<String> sections() {
        return List.of("Health");
    }

    @Override
    public List<Panel> panels(String section, String item) {
        return List.of(Panel.titled("Facts").fact("Text", Cell.text(text)).build());
    }
}
