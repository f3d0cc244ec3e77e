package io.agentdashboard.core.internal.memories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HistoryTest {

    @Test
    void aDifferenceIsWordByWord() {
        assertThat(History.diff("on port 8081.", "on port 8082."))
                .extracting(History.Piece::kind, History.Piece::text)
                .containsExactly(
                        tuple(History.Kind.SAME, "on port "),
                        tuple(History.Kind.REMOVED, "8081"),
                        tuple(History.Kind.ADDED, "8082"),
                        tuple(History.Kind.SAME, "."));
    }

    @Property(seed = "1", tries = 200)
    void bothTextsCanBeReadFromIt(@ForAll String before, @ForAll String after, @ForAll boolean longer) {
        String padding = longer ? "word ".repeat(1000) : "";
        List<History.Piece> diff = History.diff(padding + before, padding + after);
        assertThat(without(History.Kind.ADDED, diff)).isEqualTo(padding + before);
        assertThat(without(History.Kind.REMOVED, diff)).isEqualTo(padding + after);
    }

    private static String without(History.Kind kind, List<History.Piece> diff) {
        return diff.stream()
                .filter(piece -> piece.kind() != kind)
                .map(History.Piece::text)
                .collect(Collectors.joining());
    }
}
