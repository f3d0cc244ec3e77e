package io.agentdashboard.core.internal.memories;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;

/** Vectors on their two principal components, which are found by power iteration. */
final class Projection {

    private static final int ROUNDS = 40;
    private static final double NOTHING = 1e-9;

    private final double[][] axes;
    private final double spread;

    private Projection(double[][] axes, double spread) {
        this.axes = axes;
        this.spread = spread;
    }

    /** The vectors are of one length. */
    static Projection of(float[][] vectors) {
        float[][] rest = centred(vectors);
        double total = variance(rest);
        double[][] axes = {removeComponent(rest), removeComponent(rest)};
        return new Projection(axes, total < NOTHING ? 1 : 1 - variance(rest) / total);
    }

    /** The share of the variance that is kept. */
    double spread() {
        return spread;
    }

    /** A vector's place along an axis, with a margin at both ends. */
    double percent(int axis, int index) {
        DoubleSummaryStatistics range = Arrays.stream(axes[axis]).summaryStatistics();
        double width = range.getMax() - range.getMin();
        return width < 1e-5 ? 50 : Math.round(300 + 9400 * (axes[axis][index] - range.getMin()) / width) / 100.0;
    }

    /** The same direction at length 1; a vector of zeros stays one. */
    static float[] unit(float[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        float[] unit = new float[vector.length];
        if (length > 0 && Double.isFinite(length)) {
            add(unit, 1 / length, vector);
        }
        return unit;
    }

    static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Takes the direction of most variance out of the vectors, and returns how far along it each was. */
    private static double[] removeComponent(float[][] vectors) {
        float[] direction = Arrays.stream(vectors)
                .max(Comparator.comparingDouble(vector -> dot(vector, vector)))
                .orElse(new float[0]);
        for (int round = 0; round < ROUNDS; round++) {
            float[] next = new float[direction.length];
            for (float[] vector : vectors) {
                add(next, dot(vector, direction), vector);
            }
            direction = unit(next);
        }
        double[] along = new double[vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            along[i] = dot(vectors[i], direction);
            add(vectors[i], -along[i], direction);
        }
        return along;
    }

    private static float[][] centred(float[][] vectors) {
        float[] mean = new float[vectors.length == 0 ? 0 : vectors[0].length];
        Arrays.stream(vectors).forEach(vector -> add(mean, 1.0 / vectors.length, vector));
        float[][] centred = Arrays.stream(vectors).map(float[]::clone).toArray(float[][]::new);
        Arrays.stream(centred).forEach(vector -> add(vector, -1, mean));
        return centred;
    }

    private static double variance(float[][] centred) {
        return Arrays.stream(centred).mapToDouble(vector -> dot(vector, vector)).sum();
    }

    private static void add(float[] sum, double factor, float[] vector) {
        float scale = (float) factor;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += scale * vector[i];
        }
    }
}
