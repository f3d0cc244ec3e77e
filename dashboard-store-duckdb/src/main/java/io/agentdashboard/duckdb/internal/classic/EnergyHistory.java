package io.agentdashboard.duckdb.internal.classic;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.perspt.Wording;
import io.agentdashboard.duckdb.internal.perspt.WriterClock;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a node's energy readings. The table has no attempt column, so rows are numbered by id. */
final class EnergyHistory {

    private static final String READINGS = """
            SELECT * FROM (
              SELECT *, row_number() OVER (ORDER BY id) AS number
              FROM {energy_history} WHERE session_id = $1 AND node_id = $2
              QUALIFY number < $3 ORDER BY number DESC LIMIT $4)
            ORDER BY number
            """;

    private final Store store;
    private final WriterClock clock;

    EnergyHistory(Store store) {
        this.store = store;
        this.clock = store.clock();
    }

    List<EnergyReading> read(String runId, String nodeId, int before, int limit) {
        return store.query(READINGS, runId, nodeId, before, limit).stream()
                .map(row -> new EnergyReading(
                        requireNonNull(row.integer("number")),
                        clock.instant(runId, row.whole("timestamp")),
                        // Releases weigh the components differently, so the total is never recomputed.
                        row.real("v_total"),
                        components(row)))
                .toList();
    }

    private static Map<String, Double> components(Row row) {
        Map<String, Double> components = new LinkedHashMap<>();
        Stream.of("syn", "str", "log", "boot", "sheaf")
                .forEach(name -> components.put(Wording.component(name), row.real("v_" + name)));
        return components;
    }
}
