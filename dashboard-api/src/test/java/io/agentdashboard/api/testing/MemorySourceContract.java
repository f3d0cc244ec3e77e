package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.LinkQuery;
import io.agentdashboard.api.memory.LinkSource;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryCollection;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.memory.VectorSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * What a {@link MemorySource} must do, and a {@link LinkSource} or a {@link VectorSource} if it is one too. It needs
 * from 2 to 999 memories, the first of them with a word in its text.
 */
public interface MemorySourceContract extends DataSourceContract {

    @Override
    MemorySource source();

    @Test
    default void memoriesComeInOrderAndPageWithoutGapsOrRepeats() {
        MemoryFilter all = MemoryFilter.upTo(Sensitivity.RESTRICTED);
        List<Memory> memories = everyMemory();
        assertTrue(memories.size() > 1, "the source needs two memories");
        assertEquals(
                memories.stream().map(Memory::position).sorted().distinct().toList(),
                memories.stream().map(Memory::position).toList());
        Position after = null;
        for (Memory memory : memories) {
            assertEquals(List.of(memory), source().memories(all, after, 1).value(), "the page after " + after);
            after = memory.position();
        }
        assertEquals(List.of(), source().memories(all, after, 1).value());
    }

    @Test
    default void filtersAndTalliesAgreeWithTheList() {
        List<Memory> memories = everyMemory();
        Memory some = memories.get(memories.size() / 2);
        for (Sensitivity clearance : Sensitivity.values()) {
            MemoryFilter visible = MemoryFilter.upTo(clearance);
            for (MemoryFilter filter : List.of(
                    visible,
                    visible.onlyLevel(clearance),
                    visible.withCollection(some.collection()),
                    visible.withType(some.type()).withProject(some.project()),
                    visible.withTags(some.tags()),
                    visible.withType("no \"such\", type"),
                    visible.between(some.createdAt(), null),
                    visible.between(null, some.createdAt()))) {
                List<Memory> expected =
                        memories.stream().filter(filter::matches).toList();
                assertEquals(expected, source().memories(filter, null, 1000).value(), filter.toString());
                for (Facet facet : Facet.values()) {
                    assertEquals(
                            expected.stream()
                                    .flatMap(memory -> facet.valuesOf(memory).stream())
                                    .collect(Collectors.groupingBy(value -> value, Collectors.counting())),
                            source().tally(filter, facet).value(),
                            facet + " of " + filter);
                }
            }
        }
    }

    @Test
    default void aMemoryIsFoundByItsIdAndOddIdsFindNothing() {
        Memory first = everyMemory().get(0);
        assertEquals(
                first.content(),
                source().memory(first.collection(), first.id()).orElseThrow().content());
        for (String odd : List.of("no-such", "../x?y=\"", "-1", "99999999999999999999999", " ", "\0", "..")) {
            assertEquals(Optional.empty(), source().memory(first.collection(), odd), odd);
            assertEquals(Optional.empty(), source().memory(odd, first.id()), odd);
        }
    }

    @Test
    default void aMemoryIsFoundByItsText() {
        Memory first = everyMemory().get(0);
        List<Match> found = source().search(new MemorySearch(
                        first.content(), Set.of(first.collection()), Sensitivity.RESTRICTED, null, 200))
                .value();
        assertTrue(
                found.stream().anyMatch(match -> match.memory().id().equals(first.id())),
                "a search for its text misses " + first.id());
        assertTrue(found.stream().allMatch(match -> match.memory().collection().equals(first.collection())));
    }

    @Test
    default void nothingAboveAClearanceIsGiven() {
        List<Memory> memories = everyMemory();
        Memory top = Collections.max(memories, Comparator.comparing(Memory::sensitivity));
        for (Sensitivity clearance : Sensitivity.values()) {
            List<Memory> given = new ArrayList<>(
                    source().mentioning(top.content(), clearance, 200).value());
            source().search(new MemorySearch(top.content(), Set.of(), clearance, null, 200))
                    .value()
                    .forEach(match -> given.add(match.memory()));
            source().similar(memories.get(0), clearance, 50).value().forEach(match -> given.add(match.memory()));
            if (source() instanceof VectorSource vectors) {
                vectors.vectors(top.collection(), clearance, 100)
                        .value()
                        .forEach(embedded -> given.add(embedded.memory()));
            }
            if (source() instanceof LinkSource links) {
                links.graph(new LinkQuery(clearance, null, Set.of(), null, 0, false, null, 500))
                        .value()
                        .nodes()
                        .forEach(node -> given.add(node.memory()));
            }
            assertTrue(given.stream().allMatch(memory -> clearance.allows(memory.sensitivity())), "above " + clearance);
            assertEquals(
                    memories.stream()
                            .filter(memory -> clearance.allows(memory.sensitivity()))
                            .count(),
                    source().collections(clearance).value().stream()
                            .filter(MemoryCollection::holdsMemories)
                            .mapToLong(MemoryCollection::count)
                            .sum());
        }
    }

    private List<Memory> everyMemory() {
        return source().memories(MemoryFilter.upTo(Sensitivity.RESTRICTED), null, 1000)
                .value();
    }
}
