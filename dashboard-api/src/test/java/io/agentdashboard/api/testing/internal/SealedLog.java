package io.agentdashboard.api.testing.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes a hash-chained log for the project's own tests, sharing no code with the reader. A payload is given as its
 * canonical text: sorted keys and no spaces.
 */
public final class SealedLog {

    public static final Instant START = Instant.parse("2026-05-01T00:00:00Z");

    private final String thread;
    private final List<String> lines = new ArrayList<>();
    private final List<String> hashes = new ArrayList<>();
    private Instant next = START;
    private String causes = "[]";
    private int written;

    public SealedLog(String thread) {
        this.thread = thread;
    }

    /** Continues a log that is already written. */
    public static SealedLog after(String thread, int events, String lastHash) {
        SealedLog log = new SealedLog(thread);
        log.lines.addAll(Collections.nCopies(events, ""));
        log.hashes.addAll(Collections.nCopies(events, lastHash));
        log.written = events;
        return log;
    }

    /** Sets the next event's time. Without this, events are a second apart. */
    public SealedLog at(Instant time) {
        next = time;
        return this;
    }

    /** Names a cause of the next event. An event's id is {@code evt_} and its seq. */
    public SealedLog causedBy(String id) {
        causes = "[\"" + id + "\"]";
        return this;
    }

    public SealedLog notes(int count) {
        for (int i = 0; i < count; i++) {
            add("note.added", "ana", "{\"text\":\"note " + (lines.size() + 1) + "\"}");
        }
        return this;
    }

    /** An event in the v1 envelope. Single quotes in the payload stand for double ones. */
    public SealedLog add(String type, String actor, String payload) {
        String link = hashes.isEmpty() ? "null" : "\"sha256:" + hash(hashes.size()) + "\"";
        String event = "\"actorId\":\"" + actor + "\",\"causedBy\":" + causes + ",\"id\":\"evt_" + (lines.size() + 1)
                + "\",\"parentEventId\":null,\"payload\":" + payload.replace('\'', '"') + ",\"threadId\":\"" + thread
                + "\",\"timestamp\":\"" + next + "\",\"type\":\"" + type + "\"";
        String hash = sha256("{\"event\":{" + event + "},\"previousHash\":" + link + "}");
        return sealed(
                "{" + event + ",\"integrity\":{\"hash\":\"sha256:" + hash + "\",\"previousHash\":" + link + "}}", hash);
    }

    public SealedLog addLegacy(String type, String actor, String payload) {
        String link = hashes.isEmpty() ? "null" : "\"" + hash(hashes.size()) + "\"";
        String event =
                "\"actor\":\"" + actor + "\",\"payload\":" + payload.replace('\'', '"') + ",\"prev_hash\":" + link
                        + ",\"security\":{\"redacted_paths\":[\"key\"],\"sensitivity\":\"restricted\"},\"seq\":"
                        + (lines.size() + 1)
                        + ",\"thread\":\"" + thread + "\",\"timestamp\":\"" + next + "\",\"type\":\"" + type + "\"";
        String hash = sha256("{" + event + "}");
        return sealed("{\"hash\":\"" + hash + "\"," + event + "}", hash);
    }

    public String hash(int seq) {
        return hashes.get(seq - 1);
    }

    public String citation(int seq) {
        return "eventloom://" + thread + "/events/" + seq + "#" + hash(seq);
    }

    public List<String> lines() {
        return new ArrayList<>(lines);
    }

    public String text() {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** Appends the events that have not been written yet to the file that is named after the thread. */
    public Path writeTo(Path folder) throws IOException {
        Path file = Files.createDirectories(folder).resolve(thread + ".jsonl");
        Files.write(file, lines.subList(written, lines.size()), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        written = lines.size();
        return file;
    }

    public static String sha256(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private SealedLog sealed(String line, String hash) {
        lines.add(line);
        hashes.add(hash);
        next = next.plusSeconds(1);
        causes = "[]";
        return this;
    }
}
