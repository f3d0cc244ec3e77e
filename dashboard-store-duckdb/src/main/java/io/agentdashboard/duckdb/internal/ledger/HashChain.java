package io.agentdashboard.duckdb.internal.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks a session's events as they pass. A hash covers the one before, the sequence number and the stored text. */
final class HashChain {

    private long events;
    private @Nullable String head;
    private @Nullable String problem;
    private boolean broken;

    static String hash(String previous, long sequence, String json) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(previous.getBytes(UTF_8));
            digest.update(ByteBuffer.allocate(Long.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putLong(sequence)
                    .array());
            return HexFormat.of().formatHex(digest.digest(json.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    void add(Row row) {
        if (problem == null) {
            problem = fault(row);
            // A first event that fails may only be hashed in another way.
            broken = problem != null && events > 0;
        }
        head = row.textOrEmpty("hash");
        events++;
    }

    Integrity result(Map<String, Long> read, Map<String, Long> skipped, @Nullable String unchecked) {
        return new Integrity(events, head, problem != null ? problem : unchecked, read, skipped, broken);
    }

    private @Nullable String fault(Row row) {
        String previous = requireNonNullElse(head, "GENESIS");
        if (!Objects.equals(row.whole("sequence"), events)) {
            return "Event " + events + " is missing.";
        }
        if (!row.textOrEmpty("prev_hash").equals(previous)) {
            return "Event " + events + " does not link to the one before it.";
        }
        return hash(previous, events, row.textOrEmpty("event_json")).equals(row.textOrEmpty("hash"))
                ? null
                : "Event " + events + " does not match its hash. It was altered, or this perspt hashes differently.";
    }
}
