package io.agentdashboard.eventloom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of random logs. Each case is named by its seed. */
class PropertiesTest extends ReadsLogs {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> ANY_FORM =
            List.of("null", "true", "0", "-12", "0.25", "''", "'a b'", "'line\\nbreak \\\\ /'", "[]", "{}");
    private static final List<String> PYTHON =
            List.of("5.0", "1e-05", "'Zo\\u00eb \\ud83d\\ude00'", "123456789012345678901234567890");
    private static final List<String> JAVASCRIPT = List.of("0.00001", "1e-7", "'Zoë 😀 日本語\u2028'");

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void changingAnyHashedValueIsCaughtAtThatEvent(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> lines = randomLog(random).lines();
        int index = random.nextInt(lines.size());
        write(lines);
        assertThat(log().chain().state()).isEqualTo(Chain.State.INTACT);
        List<JsonNode> changes = changes(JSON.readTree(lines.get(index)));
        assertThat(changes).hasSizeGreaterThan(8);
        for (JsonNode changed : changes) {
            lines.set(index, changed.toString());
            write(lines);
            assertThat(log().chain().state()).as("%s", changed).isEqualTo(Chain.State.BROKEN);
            assertThat(log().chain().fault().seq()).as("%s", changed).isEqualTo(index + 1);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void appendingInPiecesEqualsReadingAtOnce(int seed) throws IOException {
        Random random = new Random(seed);
        List<String> lines = randomLog(random).lines();
        boolean damaged = seed % 3 == 0;
        if (damaged) {
            lines.set(1, lines.get(1) + (seed % 2 == 0 ? " x" : lines.get(0)));
        }
        byte[] bytes = ("\uFEFF" + String.join(seed % 2 == 0 ? "\n" : "\r\n \r\n", lines)).getBytes(UTF_8);
        Path file = write("");
        long seen = 0;
        for (int at = 0; at < bytes.length; ) {
            int end = Math.min(bytes.length, at + 1 + random.nextInt(random.nextBoolean() ? 3 : 150));
            Files.write(file, Arrays.copyOfRange(bytes, at, end), StandardOpenOption.APPEND);
            at = end;
            EventLog partial = log();
            if (!damaged) {
                assertThat(partial.chain().state()).as("after %d bytes", at).isEqualTo(Chain.State.INTACT);
                assertThat(partial.events()).isGreaterThanOrEqualTo(seen);
                seen = partial.events();
            }
        }
        EventLog inPieces = log();
        List<Event> events = events();
        try (EventloomSource atOnce = EventloomSource.watch(file)) {
            await().pollDelay(Duration.ZERO)
                    .untilAsserted(() -> assertThat(atOnce.logs()).containsExactly(inPieces));
            assertThat(atOnce.events(EventFilter.all("main"), null, 100))
                    .containsExactlyInAnyOrderElementsOf(events)
                    .hasSize(lines.size() - (damaged ? 1 : 0));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ordinaryVariationsReadLikeTheCleanFile(int seed) throws IOException {
        String text = randomLog(new Random(seed)).text();
        write(text);
        List<Event> clean = events();
        for (String variant : List.of(
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                "\n" + text.replace("\n", "\n\t \n"),
                text.strip(),
                text.replace("\n", " \r\r\n"))) {
            write(variant);
            assertThat(log().chain())
                    .extracting(Chain::state, Chain::pendingLine)
                    .containsExactly(Chain.State.INTACT, null);
            assertThat(events()).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, UTF-16",
        "x-UTF-16LE-BOM, UTF-16",
        "UTF-16LE, UTF-16",
        "UTF-16BE, UTF-16",
        "UTF-32LE, UTF-32",
        "X-UTF-32BE-BOM, UTF-32",
        "CR, carriage return"
    })
    void otherShapesAreRefusedByName(String shape, String name) throws IOException {
        for (int seed : seeds().toArray()) {
            String text = randomLog(new Random(seed)).text();
            Files.write(
                    folder.resolve("main.jsonl"),
                    shape.equals("CR") ? text.replace('\n', '\r').getBytes(UTF_8) : text.getBytes(shape));
            assertThat(source().logs()).isEmpty();
            assertThat(source().skipped())
                    .singleElement()
                    .matches(file -> file.unreadable() && file.reason().contains(name));
            assertThat(source().health().state()).isEqualTo(Health.State.UNAVAILABLE);
        }
    }

    @Test
    void aCodePageIsNamedAtItsFirstLineBeyondAscii() throws IOException {
        Files.write(
                folder.resolve("main.jsonl"),
                new SealedLog("main")
                        .notes(1)
                        .add("a.b", "x", "{'a':'café'}")
                        .text()
                        .getBytes("windows-1252"));
        assertBroken(2, 2, "malformed_json");
        assertThat(log().chain().fault().cause()).contains("not UTF-8");
    }

    /** Some v1 events in either form, and then some legacy ones. */
    private static SealedLog randomLog(Random random) {
        SealedLog log = new SealedLog("main");
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            log.causedBy("evt_0").add("a.b", "ana", object(random, random.nextBoolean() ? PYTHON : JAVASCRIPT, 0));
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            log.addLegacy("a_b", "ana", object(random, PYTHON, 0));
        }
        return log;
    }

    private static String object(Random random, List<String> special, int depth) {
        return IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(i -> "'k" + i + "':" + value(random, special, depth + 1))
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static String value(Random random, List<String> special, int depth) {
        return switch (random.nextInt(depth < 3 ? 4 : 2)) {
            case 0 -> ANY_FORM.get(random.nextInt(ANY_FORM.size()));
            case 1 -> special.get(random.nextInt(special.size()));
            case 2 -> "[" + value(random, special, depth + 1) + "," + value(random, special, depth + 1) + "]";
            default -> object(random, special, depth);
        };
    }

    /** Every copy of a value that differs from it in one leaf. */
    private static List<JsonNode> changes(JsonNode value) {
        List<JsonNode> changes = new ArrayList<>();
        if (value.isObject() && !value.isEmpty()) {
            value.fieldNames()
                    .forEachRemaining(name -> changes(value.get(name))
                            .forEach(changed ->
                                    changes.add(value.<ObjectNode>deepCopy().set(name, changed))));
        } else if (value.isArray() && !value.isEmpty()) {
            IntStream.range(0, value.size())
                    .forEach(i -> changes(value.get(i)).forEach(changed -> {
                        ArrayNode copy = value.deepCopy();
                        copy.set(i, changed);
                        changes.add(copy);
                    }));
        } else {
            changes.add(
                    value.isNumber()
                            ? JsonNodeFactory.instance.numberNode(value.asLong() * 2 + 7)
                            : JsonNodeFactory.instance.textNode(value.asText() + "x"));
        }
        return changes;
    }
}
