package io.agentdashboard.core.internal.memories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.VectorSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VectorMapTest {

    private static final Shelf SHELF = new Shelf("source", "notes", null, true, "");

    @Test
    void twoClustersLieApartAndOnlyTheCopyIsADuplicate() {
        Random random = new Random(1);
        List<float[]> vectors = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            float[] vector = new float[64];
            IntStream.range(0, 64).forEach(d -> vector[d] = (float) random.nextGaussian());
            vector[0] += i % 2 == 0 ? 10 : -10;
            vectors.add(vector);
        }
        float[] longer = vectors.get(6).clone();
        IntStream.range(0, 64).forEach(d -> longer[d] *= 3);
        vectors.add(longer);

        VectorMap map = map(vectors);

        boolean evenIsLeft = map.points().get(0).x() < 50;
        assertThat(map.points())
                .allMatch(point -> (point.x() < 50) == ((Integer.parseInt(point.id()) % 2 == 0) == evenIsLeft));
        assertThat(map.spread()).isBetween(0.5, 0.8);
        assertThat(map.duplicates())
                .extracting(pair -> pair.first().id(), pair -> pair.second().id())
                .containsExactly(tuple("6", "40"));
    }

    @Test
    void zeroVectorsAreNoDuplicatesAndEqualOnesAreAllCounted() {
        assertThat(map(List.of()).points()).isEmpty();
        assertThat(map(List.of(new float[3], new float[3])).duplicates()).isEmpty();

        VectorMap same = map(Collections.nCopies(10, new float[] {1, 2, 3}));
        assertThat(same.points()).allMatch(point -> point.x() == 50 && point.y() == 50);
        assertThat(same.duplicateCount()).isEqualTo(45);
        assertThat(same.duplicates()).hasSize(20);
    }

    private static VectorMap map(List<float[]> vectors) {
        return VectorMap.of(
                SHELF,
                IntStream.range(0, vectors.size())
                        .mapToObj(i -> new VectorSource.Embedded(
                                new Memory(
                                        "notes",
                                        "" + i,
                                        "",
                                        null,
                                        null,
                                        List.of(),
                                        null,
                                        Sensitivity.PUBLIC,
                                        true,
                                        null,
                                        Map.of()),
                                vectors.get(i)))
                        .toList(),
                List.of());
    }
}
