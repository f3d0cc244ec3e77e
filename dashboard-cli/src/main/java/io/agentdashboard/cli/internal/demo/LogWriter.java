package io.agentdashboard.cli.internal.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Appends sealed events to a log, as Eventloom does. The demo's payloads are ASCII, with keys that sort alike
 * everywhere.
 */
final class LogWriter {

    private static final ObjectMapper JSON = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    private final Path file;
    private final String thread;
    private final Pace pace;
    private int seq;
    private @Nullable String lastHash;

    /** An event that has been written, as later ones refer to it. */
    record Written(String id, int seq, String hash, String citation) {}

    LogWriter(Path folder, String session, Pace pace) throws IOException {
        this.file = Files.createDirectories(folder).resolve(session + ".jsonl");
        this.thread = session;
        this.pace = pace;
    }

    Path file() {
        return file;
    }

    /** Lets a few seconds pass, and appends. */
    Written append(String actor, String type, @Nullable Written cause, Map<String, ?> payload) throws IOException {
        pace.pass(4);
        Instant at = pace.now().truncatedTo(ChronoUnit.MILLIS);
        String id = "evt_" + thread + "_" + ++seq;
        Map<String, @Nullable Object> event = new HashMap<>(Map.of(
                "id",
                id,
                "type",
                type,
                "actorId",
                actor,
                "threadId",
                thread,
                "timestamp",
                at.toString(),
                "payload",
                payload,
                "causedBy",
                cause == null ? List.of() : List.of(cause.id())));
        event.put("parentEventId", null);
        Map<String, @Nullable Object> link =
                Collections.singletonMap("previousHash", lastHash == null ? null : "sha256:" + lastHash);
        String hash = sha256(JSON.writeValueAsBytes(with(link, "event", event)));
        String line = JSON.writeValueAsString(with(event, "integrity", with(link, "hash", "sha256:" + hash)));
        Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        lastHash = hash;
        return new Written(id, seq, hash, "eventloom://" + thread + "/events/" + seq + "#" + hash);
    }

    private static Map<String, @Nullable Object> with(Map<String, @Nullable Object> map, String key, Object value) {
        Map<String, @Nullable Object> larger = new HashMap<>(map);
        larger.put(key, value);
        return larger;
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
