package io.agentdashboard.servlet.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {

    private final Formats formats = new Formats();

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "5.5, 5.5",
        "0.099991, 0.09999",
        "100, 100",
        "45320, '45,320'",
        "1e-9, 1.00e-09",
        "NaN, –",
        "Infinity, ∞"
    })
    void numbers(double value, String text) {
        assertThat(formats.number(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"59, 59 s", "499, 8 min 19 s", "3661, 1 h 1 min", "90000, 1 d 1 h"})
    void durations(long seconds, String text) {
        assertThat(formats.duration(seconds)).isEqualTo(text);
    }

    @Test
    void aSmallCostDoesNotReadAsNothing() {
        assertThat(formats.dollars(0.0012)).isEqualTo("$0.0012");
    }

    @Test
    void clippingKeepsCharactersWhole() {
        assertThat(formats.clip("🙂🙂🙂", 2)).isEqualTo("🙂🙂…");
    }
}
