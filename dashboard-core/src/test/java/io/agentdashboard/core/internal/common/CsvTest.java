package io.agentdashboard.core.internal.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1"})
    void aFormulaBecomesText(String value) {
        assertThat(Csv.cell(value)).isEqualTo("'" + value);
    }

    @Test
    void separatorsAndQuotesStayInTheirCell() {
        assertThat(Stream.of("plain é", "a,b", "a;=1", "say \"hi\"\n", "\t=1").map(Csv::cell))
                .containsExactly("plain é", "\"a,b\"", "\"a;=1\"", "\"say \"\"hi\"\"\n\"", "\"'\t=1\"");
    }
}
