package io.agentdashboard.eventloom;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.log.CausalLink;
import io.agentdashboard.api.log.Citation;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.log.MemoryUse;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueriesTest extends ReadsLogs {

    private final SealedLog main = new SealedLog("main");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cache            | 1
            SRC/cache.py     | 1
            cach             |
            cach*            | 1
            cafe             | 2
            STRASSE          | 2
            日本             | 3
            本語の           | 3
            語               | 3
            本日             |
            привет           | 4
            ภาษา             | 4
            🚀               | 4
            note             | 1 2 3 4
            note 42          | 4
            restricted       |
            ( "OR" -         |
            """)
    void findsWordsInAnyScript(String text, String seqs) throws IOException {
        main.add("note.added", "x", "{'path':'src/cache.py'}")
                .add("note.added", "x", "{'text':'Café in der Straße'}")
                .add("note.added", "x", "{'a':{'b':['これは日本語の文です']}}")
                .add("note.added", "x", "{'n':42,'text':'Привет ภาษาไทย 🚀'}")
                .add("a.b", "x", "{'__zaxy_security':{'redacted_paths':[],'sensitivity':'restricted'}}")
                .writeTo(folder);
        assertThat(search(text).stream().sorted().map(String::valueOf).collect(Collectors.joining(" ")))
                .isEqualTo(requireNonNullElse(seqs, ""));
    }

    @Test
    void aSearchFollowsAppendsAndRewrites() throws IOException {
        main.add("a.b", "x", "{'text':'first'}").writeTo(folder);
        assertThat(search("first")).containsExactly(1L);
        main.add("a.b", "x", "{'text':'first again'}").writeTo(folder);
        assertThat(search("first")).containsExactly(2L, 1L);
        write(new SealedLog("main").add("a.b", "x", "{'text':'other'}").text());
        assertThat(search("first")).isEmpty();
        assertThat(search("other")).containsExactly(1L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'goal':'Build it'}                                    | goal
            {'command':'ls','exit_code':0}                         | command, exit_code
            {'summary':' ','title':'\\u00a0a\\n\\u2028 b\\u0085'}  | a b
            {'decision':7,'task':'t','text':'x'}                   | x
            {'__zaxy_security':{}}                                 | ``
            """)
    void summarises(String payload, String summary) throws IOException {
        main.add("a.b", "x", payload).writeTo(folder);
        assertThat(log().last().summary()).isEqualTo(summary);
    }

    @Test
    void citationsResolveByThreadOrSessionAndByPrefix() throws IOException {
        SealedLog other = new SealedLog("thread_x").notes(2);
        Files.move(other.writeTo(folder), folder.resolve("renamed.jsonl"));
        String shortened = "eventloom://renamed/events/2#" + other.hash(2).substring(0, 12);
        main.add(
                        "a.b",
                        "x",
                        "{'a':['see " + other.citation(1) + ", and " + shortened
                                + ".','eventloom://renamed/events/1#abcdef','eventloom://gone/events/1#ab']}")
                .writeTo(folder);
        assertThat(source().event("main", 1).orElseThrow().citations())
                .extracting(
                        Citation::state,
                        found -> found.event() == null ? null : found.event().hash())
                .containsExactly(
                        tuple(Citation.State.MATCHES, other.hash(1)),
                        tuple(Citation.State.MATCHES, other.hash(2)),
                        tuple(Citation.State.HASH_MISMATCH, other.hash(1)),
                        tuple(Citation.State.NOT_FOUND, null));
        assertThat(source().resolve(source().event("main", 1).orElseThrow().citation())
                        .orElseThrow()
                        .state())
                .isEqualTo(Citation.State.MATCHES);
        assertThat(source().resolve("just words")).isEmpty();
    }

    @Test
    void linksCausesAndEffects() throws IOException {
        main.causedBy("evt_gone")
                .notes(1)
                .causedBy("evt_1")
                .notes(2)
                .causedBy("evt_1")
                .notes(1)
                .writeTo(folder);
        assertThat(source().links("main", 1))
                .extracting(CausalLink::role, CausalLink::id, link -> link.event() != null)
                .containsExactly(
                        tuple(CausalLink.Role.CAUSE, "evt_gone", false),
                        tuple(CausalLink.Role.EFFECT, "evt_2", true),
                        tuple(CausalLink.Role.EFFECT, "evt_4", true));
        assertThat(source().links("main", 4))
                .singleElement()
                .matches(link -> link.event().seq() == 1);
    }

    @Test
    void memoryGoesStaleEightEventsAfterItsLastUse() throws IOException {
        main.notes(2)
                .add("memory.checkout.completed", "x", "{}")
                .add("command.completed", "x", "{}")
                .notes(6)
                .writeTo(folder);
        assertThat(log().profile().memoryUse()).isEqualTo(new MemoryUse(null, 3L, null, null, 3L, 7, 8, false));
        assertThat(log().profile().capture())
                .filteredOn(kind -> kind.events() > 0)
                .containsExactly(new LogProfile.Tally("Commands", 1, SealedLog.START.plusSeconds(3)));
        main.notes(1).writeTo(folder);
        assertThat(log().profile().memoryUse().stale()).isTrue();
    }

    private List<Long> search(String text) {
        return source().events(new EventFilter(null, null, null, null, null, null, text), null, 100).stream()
                .map(Event::seq)
                .toList();
    }
}
