package io.agentdashboard.core.internal.energy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {

    @ParameterizedTest
    @CsvSource({
        "0, STABLE",
        "16 2 0.09, STABLE",
        "2 0.1, CONVERGING",
        "14 3, CONVERGING",
        "7 7 3, CONVERGING",
        "1 9 8 7, CONVERGING",
        "12 2 12, OSCILLATING",
        "2 12 2, OSCILLATING",
        "2 8 29, DIVERGING",
        "0 4, DIVERGING",
        "2 Infinity, DIVERGING",
        "1 1 1, FLAT",
        "16 7 7, FLAT",
        "7 7.0000001, FLAT",
        "5, UNDECIDED",
        "5 NaN, UNDECIDED",
        "NaN 5, UNDECIDED",
        "NaN 5 3, CONVERGING"
    })
    void judgesTheLastThreeTotals(String totals, Verdict verdict) {
        assertThat(Verdict.of(
                        Arrays.stream(totals.split(" ")).map(Double::valueOf).toList(), 0.1))
                .isEqualTo(verdict);
    }
}
