package io.agentdashboard.core.internal.dag;

import io.agentdashboard.core.internal.dag.Drawing.Point;
import java.util.Arrays;
import java.util.List;

/** Stacks each layer in a column and joins cards with straight lines. It takes linear time, whatever the graph. */
final class GridLayout {

    private static final int COLUMN = Drawing.CARD_WIDTH + 2 * Drawing.LAYER_GAP;
    private static final int ROW = Drawing.SLOT_HEIGHT + Drawing.CARD_GAP;

    private GridLayout() {}

    static Drawing draw(Topology topology) {
        int[] filled = new int[topology.nodes()];
        List<Point> boxes = Arrays.stream(topology.layers())
                .mapToObj(layer -> new Point(Drawing.MARGIN + layer * COLUMN, Drawing.MARGIN + filled[layer]++ * ROW))
                .toList();
        List<List<Point>> routes = topology.arcs().stream()
                .map(arc -> List.of(port(boxes.get(arc.from()), Drawing.CARD_WIDTH), port(boxes.get(arc.to()), 0)))
                .toList();
        return new Drawing(
                boxes.stream().mapToInt(Point::x).max().orElse(0) + Drawing.CARD_WIDTH + Drawing.MARGIN,
                boxes.stream().mapToInt(Point::y).max().orElse(0) + Drawing.SLOT_HEIGHT + Drawing.MARGIN,
                boxes,
                routes,
                false);
    }

    private static Point port(Point box, int offset) {
        return new Point(box.x() + offset, box.y() + Drawing.CARD_HEIGHT / 2);
    }
}
