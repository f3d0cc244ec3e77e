package io.agentdashboard.core.internal.dag;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LayoutsTest {

    @Property(seed = "1", tries = 60)
    void cardsNeverOverlapWhateverTheCycles(@ForAll @IntRange(min = 1, max = 25) int nodes, @ForAll long seed) {
        Random random = new Random(seed);
        Topology topology = new Topology(
                nodes,
                Stream.generate(() -> new Topology.Arc(random.nextInt(nodes), random.nextInt(nodes)))
                        .limit(random.nextInt(2 * nodes))
                        .toList());
        for (Drawing drawing : List.of(ElkLayout.draw(topology), GridLayout.draw(topology))) {
            List<Rectangle> slots = drawing.boxes().stream()
                    .map(box -> new Rectangle(box.x(), box.y(), Drawing.CARD_WIDTH, Drawing.SLOT_HEIGHT))
                    .toList();
            assertThat(slots).hasSize(nodes).allSatisfy(slot -> {
                assertThat(new Rectangle(drawing.width(), drawing.height()).contains(slot))
                        .isTrue();
                assertThat(slots).filteredOn(slot::intersects).hasSize(1);
            });
            assertThat(IntStream.range(0, topology.arcs().size()).mapToObj(drawing::path))
                    .allMatch(path -> path.matches("M[-0-9 LQ]+"));
        }
    }

    @Test
    void prerequisitesLieToTheLeft() {
        Drawing drawing = new Layouts().draw(chain(5));
        assertThat(drawing.routed()).isTrue();
        assertThat(drawing.boxes()).extracting(Drawing.Point::x).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aHugeGraphIsStillDrawnWhole() {
        Drawing drawing = new Layouts().draw(chain(5000));
        assertThat(drawing.routed()).isFalse();
        assertThat(drawing.boxes()).hasSize(5000).extracting(Drawing.Point::x).isSorted();
    }

    @Test
    void aShapeIsLaidOutOnce() {
        Layouts layouts = new Layouts();
        assertThat(layouts.draw(chain(3))).isSameAs(layouts.draw(chain(3)));
    }

    private static Topology chain(int nodes) {
        return new Topology(
                nodes,
                IntStream.range(1, nodes)
                        .mapToObj(i -> new Topology.Arc(i - 1, i))
                        .toList());
    }
}
