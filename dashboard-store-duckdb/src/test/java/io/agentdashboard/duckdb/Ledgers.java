package io.agentdashboard.duckdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Writes the rows of a ledger session, with a hash chain of its own making. Single quotes stand for double ones. */
final class Ledgers {

    private Ledgers() {}

    static String event(String kind, String payload) {
        return "{'event':'custom','kind':'" + kind + "','payload':" + payload + "}";
    }

    static String loop(String kind, String fields) {
        return event("tool_loop", "{'schema_version':1,'body':{'event':'" + kind + "'," + fields + "}}");
    }

    static String rows(String session, String... events) {
        List<String> rows = new ArrayList<>();
        String previous = "GENESIS";
        for (String event : events) {
            String json = event.replace('\'', '"');
            String hash = sha256(
                    previous.getBytes(UTF_8),
                    ByteBuffer.allocate(8)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .putLong(rows.size())
                            .array(),
                    json.getBytes(UTF_8));
            rows.add("'%s', %d, '%s', '%s', '%s'".formatted(session, rows.size(), json, previous, hash));
            previous = hash;
        }
        return Databases.insert(
                "psp9_ledger_events", "session_id, sequence, event_json, prev_hash, hash", rows.toArray(String[]::new));
    }

    private static String sha256(byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Arrays.stream(parts).forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
