package io.agentdashboard.core.internal.dag;

import io.agentdashboard.core.internal.dag.Drawing.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a graph out from left to right with ELK's layered algorithm, which also untangles cycles. */
final class ElkLayout {

    /** Above this, polish gives way to speed. */
    private static final int POLISHED_SEGMENTS = 300;

    /** Unless this is false when it loads, EMF starts a thread that nothing can stop. It only tidies a few caches. */
    private static final String EMF_CLEANER = "org.eclipse.emf.common.util.ReferenceClearingQueue";

    static {
        boolean unset = System.getProperties().putIfAbsent(EMF_CLEANER, "false") == null;
        try {
            // Loads EMF, and registers the option types that the algorithm clones.
            ElkGraphUtil.createGraph();
            LayoutMetaDataService.getInstance(ElkLayout.class.getClassLoader());
        } finally {
            if (unset) {
                System.clearProperty(EMF_CLEANER);
            }
        }
    }

    private ElkLayout() {}

    static Drawing draw(Topology topology) {
        ElkNode graph = ElkGraphUtil.createGraph();
        configure(graph, topology);
        List<ElkNode> nodes =
                Stream.generate(() -> card(graph)).limit(topology.nodes()).toList();
        List<ElkEdge> edges = topology.arcs().stream()
                .map(arc -> ElkGraphUtil.createSimpleEdge(nodes.get(arc.from()), nodes.get(arc.to())))
                .toList();

        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());

        return new Drawing(
                (int) Math.ceil(graph.getWidth()),
                (int) Math.ceil(graph.getHeight()) + Drawing.SLOT_HEIGHT - Drawing.CARD_HEIGHT,
                nodes.stream().map(node -> Point.of(node.getX(), node.getY())).toList(),
                edges.stream().map(edge -> route(edge.getSections().get(0))).toList(),
                true);
    }

    private static void configure(ElkNode graph, Topology topology) {
        double belowCard = Drawing.SLOT_HEIGHT - Drawing.CARD_HEIGHT;
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(Drawing.MARGIN));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, belowCard + Drawing.CARD_GAP);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, belowCard + Drawing.CARD_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, belowCard + Drawing.CARD_GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) Drawing.LAYER_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, Drawing.LAYER_GAP / 2.0);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        if (topology.edgeSegments() > POLISHED_SEGMENTS) {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
            graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        }
    }

    private static ElkNode card(ElkNode graph) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(Drawing.CARD_WIDTH, Drawing.CARD_HEIGHT);
        return node;
    }

    private static List<Point> route(ElkEdgeSection section) {
        List<Point> points = new ArrayList<>();
        points.add(Point.of(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(Point.of(bend.getX(), bend.getY())));
        points.add(Point.of(section.getEndX(), section.getEndY()));
        return points;
    }
}
