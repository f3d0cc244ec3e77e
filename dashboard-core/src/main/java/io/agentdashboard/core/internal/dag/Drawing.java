package io.agentdashboard.core.internal.dag;

import java.util.List;

/**
 * Where a graph's cards and edges go, in pixels.
 *
 * @param boxes the top left corner of each node's card
 * @param routes the corners of each edge, from its start to its arrowhead
 * @param routed whether edges were steered around cards; in a very large graph they run straight
 */
public record Drawing(int width, int height, List<Point> boxes, List<List<Point>> routes, boolean routed) {

    static final int CARD_WIDTH = 228;
    static final int CARD_HEIGHT = 132;

    /** Room under every card for a sandbox, so that nothing moves when one appears. */
    static final int SLOT_HEIGHT = CARD_HEIGHT + 28;

    static final int MARGIN = 24;
    static final int LAYER_GAP = 56;
    static final int CARD_GAP = 10;
    private static final double CORNER_RADIUS = 8;

    /** A position. */
    public record Point(int x, int y) {

        static Point of(double x, double y) {
            return new Point((int) Math.round(x), (int) Math.round(y));
        }
    }

    public int cardWidth() {
        return CARD_WIDTH;
    }

    public int slotHeight() {
        return SLOT_HEIGHT;
    }

    /** An edge as an outline with rounded corners. */
    public String path(int edge) {
        List<Point> points = routes.get(edge);
        StringBuilder path = new StringBuilder("M").append(text(points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            Point corner = points.get(i);
            path.append('L').append(text(towards(corner, points.get(i - 1))));
            path.append('Q').append(text(corner)).append(' ').append(text(towards(corner, points.get(i + 1))));
        }
        return path.append('L').append(text(points.get(points.size() - 1))).toString();
    }

    private static Point towards(Point from, Point to) {
        double share = Math.min(0.5, CORNER_RADIUS / Math.hypot(to.x - from.x, to.y - from.y));
        return Point.of(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
    }

    private static String text(Point point) {
        return point.x + " " + point.y;
    }
}
