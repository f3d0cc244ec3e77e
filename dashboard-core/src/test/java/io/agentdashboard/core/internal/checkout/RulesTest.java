package io.agentdashboard.core.internal.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers by which a checkout is planned and judged. */
class RulesTest {

    private static final Intent PLAIN = Intent.of("auth", 10);

    @ParameterizedTest
    @CsvSource({
        "auth cache,                      10, direct_fact,              0, 0, 10",
        "which FILE says so,              10, source_recall,            2, 1, 10",
        "which file says so,               1, source_recall,            1, 1, 10",
        "what did I say,                  10, direct_fact,              3, 1, 12",
        "what did I say,                   4, direct_fact,              2, 1, 12",
        "list my trips,                   10, multi_source_aggregation, 8, 2, 48",
        "how many retries,                50, multi_source_aggregation, 8, 2, 50",
        "did I never mention it,          10, absence_check,            4, 1, 24",
        "what decision was it,            10, operational_memory,       1, 1, 10",
        "a decision,                      10, direct_fact,              0, 0, 10"
    })
    void plansByTheQuestionsWords(String question, int limit, String mode, int slots, int groups, int pool) {
        Intent intent = Intent.of(question, limit);
        assertThat(List.of(intent.mode(), intent.slots(limit), intent.requiredGroups(), intent.poolSize()))
                .containsExactly(mode, slots, groups, pool);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0, 0.25, ASK_USER",
        "1, 1, 0, 0, 0.75, ANSWER_FROM_MEMORY",
        "2, 2, 0, 0, 0.95, ANSWER_FROM_MEMORY",
        "2, 2, 1, 0, 0.77, REFRESH_RECOMMENDED",
        "2, 0, 1, 0, 0.51, REFRESH_RECOMMENDED",
        "1, 1, 0, 1, 0.82, ANSWER_FROM_MEMORY",
        "9, 9, 3, 0, 0.60, REFRESH_RECOMMENDED",
        "0, 0, 2, 0, 0, ASK_USER"
    })
    void judgesByFactsCitationsAndWarnings(
            int facts,
            int cited,
            int warnings,
            int superseded,
            double confidence,
            Quality.Answerability answerability) {
        Quality quality = Quality.of(
                new Tally(facts, cited, cited, warnings, superseded, List.of(), cited, PLAIN), "q", Map.of());
        assertThat(quality)
                .extracting(Quality::confidence, Quality::answerability)
                .containsExactly(confidence, answerability);
    }

    @Test
    void aSumFromOneSourceLeavesThePlanUnmet() {
        Intent sum = Intent.of("how many", 10);
        Ranking ranking = Ranking.of(
                new Lanes(List.of(hit("a path=x.md", "c1", 3), hit("b path=x.md", "c2", 2)), List.of(), List.of()),
                "how many",
                sum);
        Quality quality = Quality.of(new Tally(2, 2, 2, 0, 0, List.of(), ranking.groups(), sum), "how many", Map.of());
        assertThat(quality.confidence()).isEqualTo(0.70);
        assertThat(quality.requiredAction()).containsEntry("type", "memory_checkout");
    }

    @Test
    void ranksByTheShareOfWordsBeforeTheScoreAndPromotesTheLargestGroup() {
        Lanes lanes = new Lanes(
                List.of(
                        hit("auth", "c1", 9),
                        hit("auth cache path=a", "c2", 1),
                        hit("x path=a", "c3", 2),
                        hit("again", "c1", 0.5),
                        hit("auth cache", null, 5)),
                List.of(),
                List.of());
        assertThat(Ranking.of(lanes, "auth cache", PLAIN).contexts())
                .extracting(Context::citation)
                .containsExactly("c2", null, "c1", "c3");
        assertThat(Ranking.of(lanes, "auth cache file", Intent.of("auth cache file", 10))
                        .contexts())
                .extracting(Context::citation)
                .containsExactly("c2", "c3", "c1", null);
    }

    @Test
    void storedTextCannotPassForMarkdown() {
        assertThat(Markdown.escape("# Orders\n\n![x](http://y) <b>`z`"))
                .isEqualTo("\\# Orders !\\[x\\](http://y) \\<b>\\`z\\`");
    }

    private static Context hit(String content, String citation, double score) {
        return new Context(
                content,
                "verbatim",
                score,
                citation,
                null,
                null,
                Context.Lane.VERBATIM,
                null,
                null,
                new Context.Explanation("", List.of(), null),
                null,
                null,
                null,
                false,
                null,
                "a.b",
                content,
                null);
    }
}
