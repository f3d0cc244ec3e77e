package io.agentdashboard.core.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A linear axis that includes zero and ends on round numbers. */
record Scale(double min, double max, double step) {

    private static final int WANTED_STEPS = 5;

    /** Beyond this the arithmetic of rounding up would overflow. */
    private static final double LARGEST = 1e300;

    /** Values that are not finite are ignored. */
    static Scale covering(DoubleStream values) {
        DoubleSummaryStatistics range = DoubleStream.concat(DoubleStream.of(0), values.filter(Double::isFinite))
                .summaryStatistics();
        double low = Math.max(range.getMin(), -LARGEST);
        double high = range.getMax() - low < 1 / LARGEST ? 1 : Math.min(range.getMax(), LARGEST);
        double step = roundStep((high - low) / WANTED_STEPS);
        return new Scale(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
    }

    /** The least of 1, 2 or 5 times a power of ten that is no smaller than the given step. */
    static double roundStep(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(round -> round >= step)
                .findFirst()
                .orElse(10 * power);
    }

    /** The percentage down from the top. */
    double fromTop(double value) {
        return percent((max - value) / (max - min));
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((max - min) / step))
                .mapToDouble(i -> min + i * step)
                .toArray();
    }

    static double percent(double fraction) {
        return Math.round(Math.max(0, Math.min(1, fraction)) * 10_000) / 100.0;
    }
}
