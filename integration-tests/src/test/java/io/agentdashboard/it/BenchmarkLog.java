package io.agentdashboard.it;

import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a large sealed log of a coding agent's usual events, with keys in a writer's order, not the sorted one. */
final class BenchmarkLog {

    /** The time from one event to the next. */
    static final Duration PACE = Duration.ofSeconds(3);

    static final int RARE_WORDS = 50_000;

    private static final List<String> COMMON_WORDS =
            List.of(("branch buffer build client column config driver header import"
                            + " kernel lease linker mutex packet parser patch query quota router signal stream thread"
                            + " upload worker")
                    .split(" "));
    private static final List<String> ACTORS = List.of("user", "coder", "planner", "reviewer", "runner");

    private final Random random = new Random(1);

    private BenchmarkLog() {}

    /** The thread is the file's name. Returns the last hash. */
    static String write(Path file, int events) throws IOException {
        BenchmarkLog log = new BenchmarkLog();
        String thread = file.getFileName().toString().replace(".jsonl", "");
        String hash = null;
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int seq = 1; seq <= events; seq++) {
                hash = log.write(out, thread, seq, hash == null ? "null" : "\"sha256:" + hash + "\"");
            }
        }
        return hash;
    }

    static String commonWords(Random random, int count) {
        return random.ints(count, 0, COMMON_WORDS.size())
                .mapToObj(COMMON_WORDS::get)
                .collect(Collectors.joining(" "));
    }

    private String write(Writer out, String thread, int seq, String link) throws IOException {
        List<String> content = content("task-" + seq / 40);
        List<String> payload = content.subList(1, content.size());
        List<String> event = new ArrayList<>(List.of(
                member("id", "evt_" + seq),
                member("type", content.get(0)),
                member("actorId", ACTORS.get(random.nextInt(ACTORS.size()))),
                member("threadId", thread),
                "\"parentEventId\":null",
                "\"causedBy\":[]",
                member("timestamp", SealedLog.START.plus(PACE.multipliedBy(seq)).toString())));
        String stored = String.join(",", event) + ",\"payload\":{" + String.join(",", payload) + "}";
        event.add("\"payload\":" + sorted(payload));
        String hash = SealedLog.sha256("{\"event\":" + sorted(event) + ",\"previousHash\":" + link + "}");
        out.write("{" + stored + ",\"integrity\":{\"hash\":\"sha256:" + hash + "\",\"previousHash\":" + link + "}}\n");
        return hash;
    }

    /** A type, and the members of its payload. */
    private List<String> content(String task) {
        return switch (random.nextInt(20)) {
            case 0 ->
                List.of(
                        random.nextBoolean() ? "task.proposed" : "task.completed",
                        member("task_id", task),
                        member("summary", prose(10)));
            case 1 -> List.of("decision.made", member("rationale", prose(24)), member("decision", prose(6)));
            case 2, 3 ->
                List.of(
                        "file.edit.applied",
                        member("path", commonWords(random, 2).replace(' ', '/') + ".rs"),
                        "\"line_count\":" + random.nextInt(500));
            case 4, 5, 6 ->
                List.of(
                        "tool.call.completed",
                        member("tool_name", commonWords(random, 1)),
                        member("result_summary", prose(12)));
            case 7, 8, 9, 10 ->
                List.of(
                        "command.completed",
                        member("task_id", task),
                        member("command", prose(3)),
                        member("outcome", "passed"));
            default ->
                List.of(
                        "transcript.turn",
                        member("role", "assistant"),
                        member("content", prose(10 + random.nextInt(105))));
        };
    }

    private String prose(int words) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < words; i++) {
            text.add(
                    random.nextInt(5) == 0
                            ? "w" + random.nextInt(RARE_WORDS)
                            : COMMON_WORDS.get(random.nextInt(COMMON_WORDS.size())));
        }
        return text.toString();
    }

    private static String member(String key, String text) {
        return "\"" + key + "\":\"" + text + "\"";
    }

    private static String sorted(List<String> members) {
        return members.stream().sorted().collect(Collectors.joining(",", "{", "}"));
    }
}
