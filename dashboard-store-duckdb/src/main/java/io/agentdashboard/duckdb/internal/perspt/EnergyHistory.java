package io.agentdashboard.duckdb.internal.perspt;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.duckdb.internal.sql.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
        components.put("syntax", row.real("v_syn"));
        components.put("structure", row.real("v_str"));
        components.put("logic", row.real("v_log"));
        components.put("bootstrap", row.real("v_boot"));
        components.put("sheaf", row.real("v_sheaf"));
        return components;
    }
}
