package io.agentdashboard.duckdb.internal.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.sql.Row;
import io.agentdashboard.duckdb.internal.sql.TooManyBytesException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An event without its envelope.
 *
 * @param kind the loop event's own type if it is one; in brackets if the envelope is not understood
 */
record LedgerEvent(long sequence, String kind, JsonNode body) {

    /** A checkpoint can embed a whole conversation, so the next batch is sized by the largest event of the last. */
    private static final int BATCH_CHARACTERS = 32_000_000;

    private static final int FIRST_BATCH = 250;
    private static final int MAX_BATCH = 2000;

    static LedgerEvent of(Row row) {
        long sequence = requireNonNullElse(row.whole("sequence"), -1L);
        JsonNode envelope = Json.parse(row.text("event_json"));
        if (!envelope.path("event").asText().equals("custom")) {
            return new LedgerEvent(sequence, "(" + envelope.path("event").asText("malformed") + ")", envelope);
        }
        JsonNode payload = envelope.path("payload");
        String kind = envelope.path("kind").asText("(malformed)");
        if (!kind.equals("tool_loop")) {
            return new LedgerEvent(sequence, kind, payload);
        }
        if (payload.has("schema_version") && payload.path("schema_version").asInt() != 1) {
            return new LedgerEvent(sequence, "(another schema version)", payload);
        }
        JsonNode body = payload.has("schema_version") ? payload.path("body") : payload;
        return new LedgerEvent(sequence, body.path("event").asText("(malformed)"), body);
    }

    /** Hands over a session's rows from one sequence number to another, in order, a batch in memory at a time. */
    static void scan(Store store, String runId, long first, long last, Consumer<Row> consumer) {
        String sql = "FROM {psp9_ledger_events} WHERE session_id = $1 AND sequence BETWEEN $2 AND $3"
                + " ORDER BY sequence LIMIT $4";
        long from = first;
        int batch = FIRST_BATCH;
        while (true) {
            List<Row> rows;
            try {
                rows = store.query(sql, runId, from, last, batch);
            } catch (TooManyBytesException e) {
                if (batch == 1) {
                    throw new SourceException(
                            "An event of this run's ledger has over 64 million characters, so the ledger is not read.",
                            e);
                }
                batch = Math.max(1, batch / 8);
                continue;
            }
            rows.forEach(consumer);
            if (rows.size() < batch) {
                return;
            }
            from = requireNonNull(rows.get(batch - 1).whole("sequence")) + 1;
            int largest = rows.stream()
                    .mapToInt(row -> row.textOrEmpty("event_json").length())
                    .max()
                    .orElse(0);
            batch = Math.min(MAX_BATCH, 1 + BATCH_CHARACTERS / (1 + largest));
        }
    }

    String id() {
        return Long.toString(sequence);
    }

    @Nullable
    String text(String field) {
        return Json.text(body.path(field));
    }

    /** A field as short, readable text. */
    String plain(String field) {
        return Json.plain(body.path(field));
    }
}
