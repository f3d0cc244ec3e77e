package io.agentdashboard.duckdb.internal.snapshot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What a write-ahead log does to each table, as a sum of its entries' checksums. Two logs of one main file differ only
 * in the tables whose sums do.
 *
 * @param sums by the payload of the entry that names the table. All that changes anything else counts under no name.
 */
record LogDigest(Map<String, Long> sums) {

    static final LogDigest NO_LOG = new LogDigest(Map.of());

    private static final String ANYTHING = "";

    /** Like no other digest. */
    static LogDigest unknown() {
        return new LogDigest(Map.of(ANYTHING, System.nanoTime()));
    }

    static LogDigest of(byte[] log, List<WriteAheadLog.Transaction> transactions) {
        // What follows is mostly half a transaction, but may be something that only DuckDB understands.
        if (transactions.isEmpty() || transactions.get(transactions.size() - 1).end() != log.length) {
            return unknown();
        }
        Map<String, Long> sums = new HashMap<>();
        String table = ANYTHING;
        for (WriteAheadLog.Transaction transaction : transactions) {
            for (WriteAheadLog.Entry entry : transaction.entries()) {
                switch (entry.type()) {
                    case WriteAheadLog.SEQUENCE_VALUE -> {}
                    case WriteAheadLog.USE_TABLE ->
                        table = new String(log, entry.payload(), entry.end() - entry.payload(), ISO_8859_1);
                    case WriteAheadLog.INSERT_ROWS, WriteAheadLog.DELETE_ROWS, WriteAheadLog.UPDATE_ROWS ->
                        sums.merge(table, entry.checksum(), LogDigest::mix);
                    default -> sums.merge(ANYTHING, entry.checksum(), LogDigest::mix);
                }
            }
        }
        return new LogDigest(sums);
    }

    /** Those of these tables that may differ under another log; nothing if even the catalog may. */
    Optional<Set<String>> changedSince(LogDigest earlier, Set<String> tables) {
        Set<String> changed = new HashSet<>();
        Set<String> entries = new HashSet<>(sums.keySet());
        entries.addAll(earlier.sums.keySet());
        entries.removeIf(entry -> Objects.equals(sums.get(entry), earlier.sums.get(entry)));
        for (String entry : entries) {
            // The payload's layout differs between versions, but it always spells the name.
            List<String> named = tables.stream().filter(entry::contains).toList();
            if (named.isEmpty()) {
                return Optional.empty();
            }
            changed.addAll(named);
        }
        return Optional.of(changed);
    }

    private static long mix(long sum, long checksum) {
        return 31 * sum + checksum;
    }
}
