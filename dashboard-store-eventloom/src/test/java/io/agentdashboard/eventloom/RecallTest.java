package io.agentdashboard.eventloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.api.testing.internal.SealedLog;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecallTest extends ReadsLogs {

    @BeforeEach
    void writeLogs() throws IOException {
        new SealedLog("main")
                .add("transcript.turn", "ana", "{'content':'Cache the cache. See src/a.py...'}")
                .add("document.indexed", "x", "{'content':'cache'}")
                .add("document.indexed", "x", "{'content':' '}")
                .add("note.added", "x", "{'n':1.0,'text':'日本 auth'}")
                .writeTo(folder);
        new SealedLog("other")
                .add("document.indexed", "x", "{'content':'cache cache'}")
                .writeTo(folder);
    }

    /** The chunks have 6, 1 and 6 tokens: "ana:" is one, and so is each lone colon. */
    @Test
    void scoresByTheFormulaOverOneLog() {
        double rarity = Math.log(1 + (3 - 2 + 0.5) / (2 + 0.5));
        assertThat(source().recall("main", "CACHE, cache", 4, 10))
                .satisfiesExactly(
                        first -> assertThat(first.score())
                                .isCloseTo(rarity * 2.5 / (1 + 1.5 * (0.25 + 0.75 * 1 / (13.0 / 3))), within(1e-12)),
                        second -> assertThat(second.score())
                                .isCloseTo(
                                        rarity * 2 * 2.5 / (2 + 1.5 * (0.25 + 0.75 * 6 / (13.0 / 3))), within(1e-12)));
    }

    @Test
    void scoresThePastAsIfTheLogEndedThere() {
        assertThat(source().recall("main", "cache", 1, 10))
                .singleElement()
                .satisfies(only -> assertThat(only.score())
                        .isCloseTo(Math.log(1 + 0.5 / 1.5) * 2 * 2.5 / (2 + 1.5), within(1e-12)));
    }

    @Test
    void keepsPathsWholeAndKnowsOnlyAscii() {
        assertThat(source().recall("main", "src/a.py", 4, 10))
                .extracting(RecallSource.Passage::content)
                .containsExactly("ana: Cache the cache. See src/a.py...");
        assertThat(source().recall("main", "auth", 4, 10))
                .extracting(RecallSource.Passage::content)
                .containsExactly("{\"n\": 1.0, \"text\": \"日本 auth\"}");
        assertThat(source().recall("main", "src 日本", 4, 10)).isEmpty();
    }

    @Test
    void theLastUpdateOfARefWins() throws IOException {
        new SealedLog("__refs__")
                .add("memory.ref.updated", "x", "{'name':'refs/a','session_id':'main','target_seq':1}")
                .add("memory.ref.updated", "x", "{'name':'refs/a','session_id':'main','target_seq':2}")
                .add("memory.ref.updated", "x", "{'name':'refs/b'}")
                .writeTo(folder);
        assertThat(source().ref("refs/a").orElseThrow().targetSeq()).isEqualTo(2);
        assertThat(source().ref("refs/b")).isEmpty();
    }
}
