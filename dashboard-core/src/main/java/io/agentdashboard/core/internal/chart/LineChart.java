package io.agentdashboard.core.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lines over consecutive whole numbers, with a band from zero up to a threshold.
 *
 * @param bandTop where the threshold lies
 * @param bandBottom where zero lies
 */
public record LineChart(List<Line> lines, List<Tick> columns, List<Tick> rows, double bandTop, double bandBottom) {

    private static final int MAX_COLUMN_LABELS = 10;

    /** A labelled position on an axis. */
    public record Tick(double position, double value) {}

    /** One value of a line. */
    public record Point(double x, double y, int number, double value) {}

    /** One series. A value that is not finite has no point, and breaks the line. */
    public record Line(String name, List<Point> points) {

        /** The outline, in a 100 by 100 box. */
        public String path() {
            StringBuilder path = new StringBuilder();
            for (int i = 0; i < points.size(); i++) {
                Point point = points.get(i);
                boolean joined = i > 0 && points.get(i - 1).number() + 1 == point.number();
                path.append(joined ? 'L' : 'M').append(point.x()).append(' ').append(point.y());
            }
            return path.toString();
        }
    }

    /** Plots series of equal length, whose first values have the number {@code first}. */
    public static LineChart of(Map<String, List<Double>> series, int first, double threshold) {
        Scale scale = Scale.covering(DoubleStream.concat(
                DoubleStream.of(threshold * 2),
                series.values().stream().flatMap(List::stream).mapToDouble(Double::doubleValue)));
        int count = series.values().stream().mapToInt(List::size).max().orElse(0);
        int every = (int) Scale.roundStep(Math.max(1, (double) count / MAX_COLUMN_LABELS));
        return new LineChart(
                series.entrySet().stream()
                        .map(entry -> line(entry.getKey(), entry.getValue(), first, scale))
                        .toList(),
                IntStream.range(0, count)
                        .filter(i -> (first + i) % every == 0)
                        .mapToObj(i -> new Tick(x(i, count), first + i))
                        .toList(),
                Arrays.stream(scale.ticks())
                        .mapToObj(value -> new Tick(scale.fromTop(value), value))
                        .toList(),
                scale.fromTop(threshold),
                scale.fromTop(0));
    }

    /** A single line with no axes. */
    public static Line sparkline(List<Double> values) {
        return line("", values, 1, Scale.covering(values.stream().mapToDouble(Double::doubleValue)));
    }

    private static Line line(String name, List<Double> values, int first, Scale scale) {
        return new Line(
                name,
                IntStream.range(0, values.size())
                        .filter(i -> Double.isFinite(values.get(i)))
                        .mapToObj(i ->
                                new Point(x(i, values.size()), scale.fromTop(values.get(i)), first + i, values.get(i)))
                        .toList());
    }

    private static double x(int index, int count) {
        return Scale.percent(count == 1 ? 0.5 : 0.02 + 0.96 * index / (count - 1));
    }
}
