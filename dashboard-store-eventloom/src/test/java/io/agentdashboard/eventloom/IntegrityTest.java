package io.agentdashboard.eventloom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegrityTest extends ReadsLogs {

    private final SealedLog five = new SealedLog("main").notes(5);

    @Test
    void aBadLineIsNumberedAndLaterEventsAreShownUntrusted() throws IOException {
        List<String> lines = five.lines();
        lines.set(2, "{\"id\": oops");
        lines.add(0, "");
        write(lines);
        assertBroken(3, 4, "malformed_json");
        assertThat(log().chain().badLines()).containsExactly(log().chain().fault());
        assertThat(log().chain().fault().cause()).contains("byte 8").doesNotContain("oops");
        assertThat(events())
                .extracting(Event::seq, Event::trust)
                .containsExactly(
                        tuple(1L, Event.Trust.VERIFIED),
                        tuple(2L, Event.Trust.VERIFIED),
                        tuple(4L, Event.Trust.UNTRUSTED),
                        tuple(5L, Event.Trust.UNTRUSTED));
    }

    @Test
    void aDamagedFirstLineDoesNotHideTheLog() throws IOException {
        write("x" + new SealedLog("main").notes(1).text());
        assertBroken(1, 1, "malformed_json");
        write("garbage\n" + five.text());
        assertBroken(1, 1, "malformed_json");
        assertThat(log().events()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 3"})
    void aRemovedEventBreaksTheLink(int index, long seq) throws IOException {
        List<String> lines = five.lines();
        lines.remove(index);
        write(lines);
        assertBroken(seq, seq, "previous_hash_mismatch");
    }

    @Test
    void aLegacyLineMustStandInItsPlace() throws IOException {
        List<String> lines = new SealedLog("main")
                .addLegacy("a.b", "x", "{}")
                .addLegacy("a.b", "x", "{}")
                .addLegacy("a.b", "x", "{}")
                .lines();
        lines.remove(1);
        write(lines);
        assertBroken(2, 2, "sequence_mismatch");
        assertThat(source().event("main", 2).orElseThrow().notes()).anyMatch(note -> note.contains("calls it event 3"));
    }

    @Test
    void unsealedIsNotBrokenButStrippingASealFromASealedLogIs() throws IOException {
        UnaryOperator<String> strip = line -> line.replaceFirst(",\"integrity\":.*", "}");
        write(five.lines().stream().map(strip).toList());
        assertThat(log().chain().state()).isEqualTo(Chain.State.UNSEALED);
        assertThat(events())
                .hasSize(5)
                .allMatch(event -> event.trust() == Event.Trust.UNSEALED && event.hash() == null);

        List<String> lines = five.lines();
        lines.set(4, strip.apply(lines.get(4)));
        write(lines);
        assertBroken(5, 5, "missing_integrity");
    }

    @Test
    void whatNoAppendCouldMendIsNotPending() throws IOException {
        for (String text : List.of(
                five.text().replace("\n", ""),
                five.text().replace('\n', '\u2028'),
                "[" + String.join(",", five.lines()) + "]")) {
            write(text);
            assertThat(log().chain().state()).isEqualTo(Chain.State.BROKEN);
        }
        Files.write(
                folder.resolve("main.jsonl"),
                five.add("a.b", "x", "{'a':'Zoë'}").text().strip().getBytes(ISO_8859_1));
        assertBroken(6, 6, "malformed_json");
        write("hello world");
        assertThat(source().logs()).isEmpty();
        assertThat(source().skipped()).hasSize(1);
    }

    @Test
    void aPayloadsNumbersReadAsTheyWereWritten() throws IOException {
        write(new SealedLog("main")
                .add("a.b", "x", "{'a':[1770000000.123,0.0001,2e+23,5.0,NaN]}")
                .text());
        assertThat(source().event("main", 1).orElseThrow().payload())
                .hasToString("{a=[1770000000.123, 0.0001, 2E+23, 5.0, NaN]}");
    }

    @Test
    void anIdMayNotRepeat() throws IOException {
        String unsealed = five.lines().get(0).replaceFirst(",\"integrity\":.*", "}");
        write(List.of(unsealed, unsealed.replace("evt_1", "evt_2"), unsealed));
        assertBroken(3, 3, "duplicate_event_id");
    }

    @Test
    void unhashedKeysAndAbsentDefaultsChangeNothing() throws IOException {
        String hash = SealedLog.sha256(("{'actor':'a','payload':{},'prev_hash':null,"
                        + "'security':{'redacted_paths':[],'sensitivity':'public'},"
                        + "'seq':1,'thread':'default','timestamp':'soon','type':'x'}")
                .replace('\'', '"'));
        write(("{ 'seq': 1, 'type': 'x', 'timestamp': 'soon', 'actor': 'a', 'security': {'more': 1},"
                        + " 'caused_by': ['e'], 'hash': '" + hash + "' }")
                .replace('\'', '"'));
        assertThat(log().chain().state()).isEqualTo(Chain.State.INTACT);
        assertThat(log().last())
                .extracting(Event::thread, Event::timed, Event::timestamp)
                .containsExactly("default", false, "soon");
        assertThat(source().links("main", 1)).isEmpty();
    }

    @Test
    void theLimitsAreStatedAndLaterEventsSurviveThem() throws IOException {
        write(new SealedLog("main")
                .add("a.b", "x", "{'a':" + "[".repeat(498) + "]".repeat(498) + "}")
                .add("a.b", "x", "{'a':'" + "x".repeat(15 << 20) + "'}")
                .add("a.b", "x", "{'a':" + "[".repeat(100_000) + "]".repeat(100_000) + "}")
                .add("a.b", "x", "{'a':'" + "x".repeat(17 << 20) + "'}")
                .notes(1)
                .text());
        assertBroken(3, 3, "too_deep");
        assertThat(log().chain().badLines())
                .extracting(Chain.Fault::line, Chain.Fault::cause)
                .containsExactly(
                        tuple(3L, "The line nests deeper than the limit of 500 levels."),
                        tuple(4L, "The line is longer than the limit of 16 MiB."));
        assertThat(events()).extracting(Event::seq).containsExactly(1L, 2L, 5L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1]",
                "{}",
                "{'seq':'1'}",
                "{'actorId':1,'type':'a','timestamp':'t'}",
                "{'seq':2,'type':'a','timestamp':'t','actor':'a','hash':'h','payload':[]}"
            })
    void jsonThatIsNoEventIsABadLine(String json) throws IOException {
        write(List.of(five.lines().get(0), json.replace('\'', '"')));
        assertBroken(2, 2, "invalid_event");
    }
}
