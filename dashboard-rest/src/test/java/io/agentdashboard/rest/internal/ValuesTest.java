package io.agentdashboard.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "2026-01-28T10:02:03Z"              | 2026-01-28T10:02:03Z
            "2026-01-28T10:02:03.123456789"     | 2026-01-28T10:02:03.123456Z
            "2026-01-28 10:02:03"               | 2026-01-28T10:02:03Z
            "2026-01-28T02:02:03.5-08:00"       | 2026-01-28T10:02:03.500Z
            "2026-01-28T15:32:03+0530"          | 2026-01-28T10:02:03Z
            "2026-01-28 11:02:03+01"            | 2026-01-28T10:02:03Z
            "2026-01-28"                        | 2026-01-28T00:00:00Z
            1769594523.25                       | 2026-01-28T10:02:03.250Z
            1769594523000                       | 2026-01-28T10:02:03Z
            "yesterday"                         |
            1e300                               |
            null                                |
            """)
    void readsTimesAsWritersStoreThem(String json, Instant expected) {
        assertThat(Values.time(Values.parse(json))).isEqualTo(expected);
    }

    @Test
    void whatIsOfAnotherKindIsMissing() {
        assertThat(Values.count(Values.parse("\"many\""))).isNull();
        assertThat(Values.count(Values.parse("\"3\""))).isEqualTo(3);
        assertThat(Values.text(Values.parse("{}"))).isNull();
        assertThat(Values.texts(Values.parse("[\"a\", null, 2, \"a\", {}]"))).containsExactly("a", "2");
        assertThat(Values.vector(Values.parse("[[1, 2]]"))).isEmpty();
        assertThat(Values.parse("<html>").isMissingNode()).isTrue();
    }
}
