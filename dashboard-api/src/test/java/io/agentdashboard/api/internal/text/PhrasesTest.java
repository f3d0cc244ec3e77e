package io.agentdashboard.api.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {

    @ParameterizedTest
    @CsvSource({
        "A timeout, tim, true, false", "Ask Tim., tim, true, true", "Basket totals, al, false, false",
        "backup cache, c, false, false", "In C++17, c++, true, true", "Le Café, cafe, true, true",
        "İstanbul, istanbul, true, true", "東京都に行く, 京都, true, true", "max_retries, retries, true, true",
        "unsealed, sealed, false, false", "text, '', false, false"
    })
    void findsWordsAndNotLettersInsideOthers(String text, String wanted, boolean starts, boolean whole) {
        assertThat(Phrases.in(text).hasWordStarting(wanted)).isEqualTo(starts);
        assertThat(Phrases.in(text).hasWhole(wanted)).isEqualTo(whole);
    }
}
