package io.agentdashboard.api.service;

import io.agentdashboard.api.Sensitivity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One part of a service's page: facts, then a chart, then a table, each if it has any. Make one with {@link #titled}.
 *
 * @param title unique in its section, and free of stored content
 * @param sensitivity the clearance that its contents need
 * @param facts by label, in order
 * @param series the chart's values, the oldest first
 * @param columns the table's headings
 * @param rows a cell for each heading
 * @param note a sentence below it, such as what is left out; empty for none
 * @param problem why it has no contents, with the remedy; null if it has
 */
public record Panel(
        String title,
        Sensitivity sensitivity,
        Map<String, Cell> facts,
        List<Reading> series,
        List<String> columns,
        List<List<Cell>> rows,
        String note,
        @Nullable String problem) {

    public Panel {
        facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
        series = List.copyOf(series);
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(
                        "A row of the panel '" + title + "' does not have a cell for each column.");
            }
        }
    }

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** A panel that cannot be read. The message is shown, so it names the cause and the remedy. */
    public static Panel failed(String title, String problem) {
        return new Panel(title, Sensitivity.INTERNAL, Map.of(), List.of(), List.of(), List.of(), "", problem);
    }

    /**
     * A value in a chart.
     *
     * @param at when it was measured
     * @param value what was measured
     */
    public record Reading(Instant at, double value) {}

    /** Collects the parts of a {@link Panel}. Not thread-safe. */
    public static final class Builder {

        private final String title;
        private final Map<String, Cell> facts = new LinkedHashMap<>();
        private final List<Reading> series = new ArrayList<>();
        private final List<List<Cell>> rows = new ArrayList<>();
        private List<String> columns = List.of();
        private Sensitivity sensitivity = Sensitivity.INTERNAL;
        private String note = "";

        private Builder(String title) {
            this.title = title;
        }

        /** By default, {@code INTERNAL}. */
        public Builder sensitivity(Sensitivity sensitivity) {
            this.sensitivity = sensitivity;
            return this;
        }

        public Builder fact(String label, Cell value) {
            facts.put(label, value);
            return this;
        }

        public Builder reading(Instant at, double value) {
            series.add(new Reading(at, value));
            return this;
        }

        public Builder columns(String... headings) {
            columns = List.of(headings);
            return this;
        }

        public Builder row(Cell... cells) {
            rows.add(List.of(cells));
            return this;
        }

        public Builder note(String note) {
            this.note = note;
            return this;
        }

        public Panel build() {
            series.sort(Comparator.comparing(Reading::at));
            return new Panel(title, sensitivity, facts, series, columns, rows, note, null);
        }
    }
}
