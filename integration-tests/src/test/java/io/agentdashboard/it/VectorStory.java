package io.agentdashboard.it;

import static io.agentdashboard.it.QdrantProcess.point;

import io.agentdashboard.api.Sensitivity;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * Memories, links and audit records with every awkward value: tied and missing times, huge ids, odd levels and quotes.
 */
final class VectorStory {

    static final int MEMORIES = 130;
    static final String BIG_ID = "18446744073709551615";
    static final String ODD = "a, \"b\" & <i>c</i>";
    static final String[] INDEXES = {
        "timestamp:datetime",
        "type:keyword",
        "project:keyword",
        "tags:keyword",
        "sensitivity:keyword",
        "recall_count:integer"
    };

    /** The last three count as restricted. */
    private static final List<Object> LEVELS =
            Arrays.asList("public", "internal", "confidential", "restricted", "Public", "top secret", null);

    private VectorStory() {}

    /** The text of a memory ends with the level that it counts as, in capitals. */
    static void seed(QdrantProcess qdrant) {
        Instant start = Instant.now().minus(1, ChronoUnit.HOURS).truncatedTo(ChronoUnit.SECONDS);
        Random random = new Random(7);
        Map<String, List<Map<String, Object>>> points =
                Map.of("learnings", new ArrayList<>(), "episodes", new ArrayList<>());
        for (int i = 0; i < MEMORIES; i++) {
            Map<String, Object> payload = new HashMap<>(Map.of(
                    "content", "Note " + i + " on Docker <script>alert(1)</script> " + level(i) + "-TEXT",
                    "type", i % 2 == 0 ? "learning" : i % 3 == 0 ? ODD : "episode",
                    "project", i % 5 == 0 ? ODD : "project-" + level(i).ordinal(),
                    "tags", i % 4 == 0 ? List.of(ODD, "shared") : i % 4 == 1 ? List.of() : List.of("shared"),
                    "recall_count", i));
            payload.put("sensitivity", LEVELS.get(i % LEVELS.size()));
            // Seventy share one time, which is more than a page.
            Instant at =
                    start.minus(i >= 20 && i < 90 ? 20 : i, ChronoUnit.HOURS).plusNanos(123_456_789);
            payload.put(
                    "timestamp",
                    i % 13 == 5
                            ? null
                            : i == 7
                                    ? "last week"
                                    : i % 3 == 0
                                            ? at.atOffset(ZoneOffset.ofHours(-8))
                                                    .toString()
                                            : at.toString().replace("Z", ""));
            points.get(collection(i))
                    .add(point(id(i), List.of(random.nextFloat(), random.nextFloat(), random.nextFloat()), payload));
        }
        points.forEach((collection, own) -> {
            qdrant.create(collection, 3, "Cosine");
            qdrant.put(collection, own);
        });
        seedLinksAndAudit(qdrant, start);
    }

    private static void seedLinksAndAudit(QdrantProcess qdrant, Instant start) {
        qdrant.create("memory_links", 1, "Dot");
        qdrant.put(
                "memory_links",
                IntStream.range(0, 20)
                        .mapToObj(i -> point(
                                i,
                                List.of(0),
                                Map.of(
                                        "source_id",
                                        id(i),
                                        "target_id",
                                        i == 19 ? "gone" : id(i + 1).toString(),
                                        "link_strength",
                                        i / 20.0,
                                        "relation_type",
                                        "follows")))
                        .toList());
        qdrant.create("audit_log", 3, "Cosine");
        qdrant.put(
                "audit_log",
                IntStream.range(0, 12)
                        .mapToObj(i -> point(
                                i,
                                List.of(0, 0, 0),
                                Map.of(
                                        "event_type",
                                        i % 2 == 0 ? "human_gate" : "email_reveal",
                                        "decision",
                                        "=SUM(A1) " + level(i % 4) + "-TEXT",
                                        "operator",
                                        i % 3 == 0 ? ODD : "on-call",
                                        "outcome",
                                        i % 4 == 0 ? "rejected" : "approved",
                                        "sensitivity",
                                        LEVELS.get(i % 4),
                                        "context",
                                        Map.of("email", "private.person@mail.example", "attempt", i),
                                        "timestamp",
                                        start.minus(i / 2, ChronoUnit.DAYS).toString())))
                        .toList());
    }

    static String collection(int number) {
        return number % 2 == 0 ? "learnings" : "episodes";
    }

    static Object id(int number) {
        if (number == 0) {
            return new BigInteger(BIG_ID);
        }
        return number % 3 == 0
                ? UUID.nameUUIDFromBytes(new byte[] {(byte) number}).toString()
                : number * 9;
    }

    static Sensitivity level(int number) {
        return Sensitivity.values()[Math.min(3, number % LEVELS.size())];
    }
}
