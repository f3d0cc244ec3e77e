package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.memory.VectorSource;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sample of one collection's vectors, laid flat.
 *
 * @param spread the share of the sample's variance that the two axes show, from 0 to 1
 * @param duplicates the closest of the pairs that are nearly the same
 * @param duplicateCount how many such pairs the sample has
 * @param problem why there is no sample, if there is none
 */
public record VectorMap(
        String source,
        String collection,
        List<Point> points,
        double spread,
        List<Pair> duplicates,
        long duplicateCount,
        List<String> notes,
        @Nullable String problem) {

    /** The cosine from which two memories count as nearly the same. */
    private static final double NEARLY = 0.95;

    private static final int PAIRS = 20;
    private static final int PREVIEW = 160;

    /** A memory's place, as percentages from the left and the top. */
    public record Point(String id, String preview, @Nullable String type, double x, double y) {}

    /** Two memories, and the cosine of their vectors. */
    public record Pair(Point first, Point second, double similarity) {}

    static VectorMap failed(Shelf shelf, String problem) {
        return new VectorMap(shelf.source(), shelf.name(), List.of(), 0, List.of(), 0, List.of(), problem);
    }

    static VectorMap of(Shelf shelf, List<VectorSource.Embedded> sample, List<String> notes) {
        float[][] vectors = sample.stream()
                .map(embedded -> Projection.unit(embedded.vector()))
                .toArray(float[][]::new);
        Projection flat = Projection.of(vectors);
        List<Point> points = IntStream.range(0, vectors.length)
                .mapToObj(i -> {
                    Card card = Card.of(shelf.source(), sample.get(i).memory(), PREVIEW);
                    return new Point(
                            card.id(),
                            card.content() + (card.cut() ? "…" : ""),
                            card.type(),
                            flat.percent(0, i),
                            flat.percent(1, i));
                })
                .toList();
        Comparator<Pair> closestLast = Comparator.comparingDouble(Pair::similarity);
        PriorityQueue<Pair> closest = new PriorityQueue<>(closestLast);
        long count = 0;
        for (int i = 0; i < vectors.length; i++) {
            for (int j = i + 1; j < vectors.length; j++) {
                double cosine = Math.min(1, Projection.dot(vectors[i], vectors[j]));
                if (cosine >= NEARLY) {
                    closest.add(new Pair(points.get(i), points.get(j), cosine));
                    if (++count > PAIRS) {
                        closest.remove();
                    }
                }
            }
        }
        return new VectorMap(
                shelf.source(),
                shelf.name(),
                points,
                flat.spread(),
                closest.stream().sorted(closestLast.reversed()).toList(),
                count,
                notes,
                null);
    }
}
