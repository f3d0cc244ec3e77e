package io.agentdashboard.cli.internal.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.audit.AuditRecord;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryGraph;
import io.agentdashboard.api.memory.MemoryKey;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.memory.Position;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The made-up contents of {@link SampleMemories}. Its tables are resources, with a bar between the columns. */
final class SampleData {

    private static final int DIMENSIONS = 256;

    private final Instant now;
    private final List<Memory> memories;

    SampleData(Instant now) {
        this.now = now;
        this.memories = rows("memories").map(this::memory).toList();
    }

    List<Memory> memories() {
        return memories;
    }

    List<MemoryGraph.Link> links() {
        Map<String, MemoryKey> keys = memories.stream()
                .collect(Collectors.toMap(Memory::id, memory -> new MemoryKey(memory.collection(), memory.id())));
        return rows("links")
                .map(row -> new MemoryGraph.Link(
                        requireNonNull(keys.get(row[0])),
                        requireNonNull(keys.get(row[2])),
                        row[1],
                        Double.valueOf(row[3])))
                .toList();
    }

    List<Contact> contacts() {
        return rows("contacts")
                .map(row -> new Contact(
                        row[0],
                        row[1],
                        row[2],
                        row[3],
                        row[4],
                        daysAgo(row[5]),
                        List.of(row[6].split(" ", -1)),
                        row[7],
                        daysAgo("170")))
                .toList();
    }

    List<AuditRecord> audit() {
        return rows("audit")
                .map(row -> new AuditRecord(
                        new Position(daysAgo(row[1]), "audit_log", row[0]),
                        row[2],
                        row[5],
                        Map.of("project", row[6]),
                        row[3],
                        row[4],
                        Sensitivity.INTERNAL))
                .toList();
    }

    /** Counts the words and the project, at length 1. */
    static float[] vector(Memory memory) {
        float[] counts = new float[DIMENSIONS];
        for (String word : new MemorySearch(memory.content(), Set.of(), Sensitivity.PUBLIC, null, 1).words()) {
            counts[Math.floorMod(word.hashCode(), DIMENSIONS)]++;
        }
        counts[Math.floorMod(Objects.hashCode(memory.project()), DIMENSIONS)] += 2;
        float length = (float) Math.sqrt(cosine(counts, counts));
        for (int i = 0; i < DIMENSIONS; i++) {
            counts[i] /= length;
        }
        return counts;
    }

    /** Of two vectors of length 1. */
    static double cosine(float[] a, float[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private Memory memory(String[] row) {
        String type = row[2];
        return new Memory(
                type.matches("procedure|episode") ? type + "s" : "memories",
                row[0],
                row[7],
                type,
                row[3],
                List.of(row[4].split(" ", -1)),
                daysAgo(row[1]),
                Sensitivity.valueOf(row[5].toUpperCase(Locale.ROOT)),
                true,
                Long.valueOf(row[6]),
                Map.of("sample", true));
    }

    private Instant daysAgo(String days) {
        return now.truncatedTo(ChronoUnit.SECONDS).minusSeconds(Math.round(Double.parseDouble(days) * 86_400));
    }

    private static Stream<String[]> rows(String table) {
        try (InputStream in = requireNonNull(SampleData.class.getResourceAsStream("sample-" + table + ".txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" *\\| *", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
