package io.agentdashboard.core.internal.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts by name, as bars from a common start. */
public record Bars(List<Bar> bars) {

    /** One name's count. */
    public record Bar(String name, long count) {}

    /** The largest counts first. */
    public static Bars top(Map<String, Long> counts, int limit) {
        return new Bars(counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(limit)
                .map(entry -> new Bar(entry.getKey(), entry.getValue()))
                .toList());
    }

    /** In the map's own order. */
    public static Bars inOrder(Map<String, Long> counts) {
        return new Bars(counts.entrySet().stream()
                .map(entry -> new Bar(entry.getKey(), entry.getValue()))
                .toList());
    }

    public List<String> names() {
        return bars.stream().map(Bar::name).toList();
    }

    public Map<String, Long> asMap() {
        Map<String, Long> counts = new LinkedHashMap<>();
        bars.forEach(bar -> counts.put(bar.name, bar.count));
        return counts;
    }

    /** As a percentage of the longest bar. Any count above 0 can be seen. */
    public double width(long count) {
        return count == 0
                ? 0
                : Math.max(
                        0.6,
                        Scale.percent((double) count
                                / bars.stream().mapToLong(Bar::count).max().orElse(1)));
    }
}
