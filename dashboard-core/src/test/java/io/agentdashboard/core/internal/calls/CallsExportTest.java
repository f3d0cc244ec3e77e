package io.agentdashboard.core.internal.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallsExportTest {

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1"})
    void aFormulaBecomesText(String value) {
        assertThat(CallsExport.cell(value)).isEqualTo("'" + value);
    }

    @Test
    void separatorsAndQuotesStayInTheirCell() {
        assertThat(Stream.of("plain é", "a,b", "a;=1", "say \"hi\"\n", "\t=1").map(CallsExport::cell))
                .containsExactly("plain é", "\"a,b\"", "\"a;=1\"", "\"say \"\"hi\"\"\n\"", "\"'\t=1\"");
    }
}
