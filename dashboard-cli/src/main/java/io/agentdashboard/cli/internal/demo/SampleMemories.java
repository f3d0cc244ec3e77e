package io.agentdashboard.cli.internal.demo;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.audit.AuditRecord;
import io.agentdashboard.api.audit.AuditSource;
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
import io.agentdashboard.api.memory.VectorSource;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Made-up memories, links, contacts and audit records, so that the demo shows their pages with no server. */
public final class SampleMemories implements VectorSource, LinkSource, AuditSource, ContactSource {

    private final SampleData data;
    private final Catalogue catalogue;

    /** The sample leads up to this time. */
    public SampleMemories(Instant now) {
        data = new SampleData(now);
        catalogue = new Catalogue(data.memories());
    }

    @Override
    public String id() {
        return "sample-memories";
    }

    @Override
    public long revision() {
        return 0;
    }

    @Override
    public Health health() {
        return Health.ok("A made-up sample, held in memory. Its vectors count words, and come from no model.");
    }

    @Override
    public Answer<List<MemoryCollection>> collections(Sensitivity clearance) {
        return Answer.of(new TreeMap<>(catalogue.tally(MemoryFilter.upTo(clearance), Facet.COLLECTION))
                .entrySet().stream()
                        .map(count -> new MemoryCollection(count.getKey(), count.getValue(), true, "made-up sample"))
                        .toList());
    }

    @Override
    public Answer<List<Memory>> memories(MemoryFilter filter, @Nullable Position after, int limit) {
        return Answer.of(catalogue.page(filter, after, limit));
    }

    @Override
    public Optional<Memory> memory(String collection, String id) {
        return catalogue.all().stream()
                .filter(memory ->
                        memory.collection().equals(collection) && memory.id().equals(id))
                .findFirst();
    }

    @Override
    public Answer<Map<String, Long>> tally(MemoryFilter filter, Facet facet) {
        return Answer.of(catalogue.tally(filter, facet));
    }

    @Override
    public Answer<List<Match>> search(MemorySearch search) {
        List<Match> matches = visible(search.clearance())
                .filter(memory -> search.covers(memory.collection()))
                .flatMap(memory -> Match.byKeywords(memory, search.words()).stream())
                .sorted(Match.BEST_FIRST)
                .limit(search.limit())
                .toList();
        return new Answer<>(matches, List.of("Fell back to keywords: the sample has no model."));
    }

    @Override
    public Answer<List<Memory>> mentioning(String phrase, Sensitivity clearance, int limit) {
        return Answer.of(visible(clearance)
                .filter(memory -> memory.mentions(phrase))
                .limit(limit)
                .toList());
    }

    @Override
    public Answer<List<Match>> similar(Memory memory, Sensitivity clearance, int limit) {
        float[] own = SampleData.vector(memory);
        return Answer.of(visible(clearance)
                .filter(other -> !other.equals(memory))
                .map(other ->
                        new Match(other, SampleData.cosine(own, SampleData.vector(other)), Match.Measure.COSINE, ""))
                .sorted(Match.BEST_FIRST)
                .limit(limit)
                .toList());
    }

    @Override
    public Answer<List<Embedded>> vectors(String collection, Sensitivity clearance, int limit) {
        return Answer.of(catalogue.page(MemoryFilter.upTo(clearance).withCollection(collection), null, limit).stream()
                .map(memory -> new Embedded(memory, SampleData.vector(memory)))
                .toList());
    }

    @Override
    public Answer<MemoryGraph> graph(LinkQuery query) {
        return Answer.of(query.select(
                catalogue.all().stream()
                        .map(memory -> new MemoryGraph.Node(memory, false))
                        .toList(),
                data.links()));
    }

    @Override
    public Answer<List<AuditRecord>> records(AuditFilter filter, @Nullable Position after, int limit) {
        return Answer.of(filter.select(data.audit(), after, limit));
    }

    @Override
    public Answer<Summary> summary(AuditFilter filter) {
        return Answer.of(filter.summarise(data.audit()));
    }

    @Override
    public Answer<Listing> contacts(ContactFilter filter, long offset, int limit) {
        List<Contact> matching =
                data.contacts().stream().filter(filter::matches).toList();
        return Answer.of(new Listing(matching.stream().skip(offset).limit(limit).toList(), matching.size()));
    }

    @Override
    public Optional<Contact> contact(String id) {
        return data.contacts().stream()
                .filter(contact -> contact.id().equals(id))
                .findFirst();
    }

    private Stream<Memory> visible(Sensitivity clearance) {
        return catalogue.all().stream().filter(MemoryFilter.upTo(clearance)::matches);
    }
}
