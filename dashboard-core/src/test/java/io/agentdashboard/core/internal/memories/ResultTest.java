package io.agentdashboard.core.internal.memories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ResultTest {

    @Test
    void theSnippetIsWhereMostWordsAreAndKeepsTheirCase() {
        String text = "docker " + "x".repeat(1000) + " The Docker NETWORKING fix " + "y".repeat(1000);
        List<Result.Piece> pieces = Result.pieces(text, Result.anyOf(List.of("docker", "network", "networking")));

        assertThat(pieces)
                .filteredOn(Result.Piece::match)
                .extracting(Result.Piece::text)
                .containsExactly("Docker", "NETWORKING");
        assertThat(pieces.stream().map(Result.Piece::text).collect(Collectors.joining()))
                .startsWith("…x")
                .endsWith("y…")
                .hasSize(282);
    }

    @Test
    void wordsAreNoPatternsAndNoCharacterIsCutInTwo() {
        assertThat(Result.pieces("a.*b", Result.anyOf(List.of(".*"))))
                .extracting(Result.Piece::text)
                .containsExactly("a", ".*", "b");
        assertThat(Result.pieces("a" + "😀".repeat(300), Result.anyOf(List.of()))
                        .get(0)
                        .text())
                .endsWith("😀…");
        assertThat(Result.pieces("", Result.anyOf(List.of("a")))).isEmpty();
    }
}
