package io.agentdashboard.it;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One part's figures as a Markdown table, with a column for each size. */
final class Results {

    private record Cell(String text, double median) {}

    private final String part;
    private final Map<String, Map<Integer, Cell>> rows = new LinkedHashMap<>();
    private final Map<String, Set<String>> trials = new HashMap<>();
    private final Set<Integer> scales = new TreeSet<>();

    Results(String part) {
        this.part = part;
    }

    /** Returns the median. */
    double add(String name, int scale, double[] millis) {
        double[] sorted = Arrays.stream(millis).sorted().toArray();
        double median = sorted[sorted.length / 2];
        double p95 = sorted[(int) Math.ceil(sorted.length * 0.95) - 1];
        trials.computeIfAbsent(name, key -> new LinkedHashSet<>()).add("" + sorted.length);
        add(
                name,
                scale,
                new Cell(
                        String.format(Locale.ROOT, sorted.length == 1 ? "%,.0f" : "%,.0f; %,.0f", median, p95),
                        median));
        return median;
    }

    void add(String name, int scale, String figure) {
        add(name, scale, new Cell(figure, Double.NaN));
    }

    @Override
    public String toString() {
        List<String> heading = new ArrayList<>(List.of(part, "Trials"));
        scales.forEach(scale -> heading.add(scale + "x"));
        if (scales.size() > 1) {
            heading.add("Ratio");
        }
        StringBuilder table = new StringBuilder("\n" + line(heading) + "|---".repeat(heading.size()) + "|\n");
        rows.forEach((name, cells) -> {
            List<String> row = new ArrayList<>(List.of(name, String.join(", ", trials.getOrDefault(name, Set.of()))));
            scales.forEach(
                    scale -> row.add(cells.containsKey(scale) ? cells.get(scale).text() : ""));
            if (scales.size() > 1) {
                double ratio =
                        cells.size() > 1 ? cells.get(10).median() / cells.get(1).median() : Double.NaN;
                row.add(Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%.1f", ratio));
            }
            table.append(line(row));
        });
        return table.toString();
    }

    private void add(String name, int scale, Cell cell) {
        scales.add(scale);
        rows.computeIfAbsent(name, key -> new HashMap<>()).put(scale, cell);
        System.err.printf("%tT %s %dx: %s: %s%n", System.currentTimeMillis(), part, scale, name, cell.text());
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
