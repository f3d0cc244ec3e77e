package io.agentdashboard.duckdb.internal.sql;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the latest queries, each with the tables that it read. A commit touches few tables, so the next snapshot
 * can take over most of them. Thread-safe.
 */
final class Results {

    private static final long CAPACITY_BYTES = 16 << 20;
    private static final long LARGEST_BYTES = CAPACITY_BYTES / 4;
    private static final long ENTRY_BYTES = 512;

    private record Result(List<Row> rows, Set<String> tables, long bytes) {}

    private final Map<List<?>, Result> results = new LinkedHashMap<>(64, 0.75f, true);
    private long bytes;

    List<Row> get(String sql, @Nullable Object[] parameters, Set<String> tables, Supplier<List<Row>> query) {
        List<?> key = List.of(sql, Arrays.asList(parameters));
        Result known = find(key);
        if (known != null) {
            return known.rows();
        }
        List<Row> rows = List.copyOf(query.get());
        long size = ENTRY_BYTES
                + sql.length()
                + 2L * Arrays.toString(parameters).length()
                + rows.stream().mapToLong(Row::bytes).sum();
        if (size <= LARGEST_BYTES) {
            put(key, new Result(rows, tables, size));
        }
        return rows;
    }

    void inherit(Results earlier, Set<String> changedTables) {
        earlier.copy().forEach((key, result) -> {
            if (Collections.disjoint(result.tables(), changedTables)) {
                put(key, result);
            }
        });
    }

    private synchronized Map<List<?>, Result> copy() {
        return new LinkedHashMap<>(results);
    }

    private synchronized @Nullable Result find(List<?> key) {
        return results.get(key);
    }

    private synchronized void put(List<?> key, Result result) {
        bytes += results.putIfAbsent(key, result) == null ? result.bytes() : 0;
        for (Iterator<Result> oldest = results.values().iterator(); bytes > CAPACITY_BYTES; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }
}
