package io.agentdashboard.core.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineChartTest {

    @Test
    void theAxisEndsOnARoundNumber() {
        LineChart chart = LineChart.of(Map.of("total", List.of(12.0, 0.0)), 1, 0.1);
        assertThat(chart.rows()).extracting(LineChart.Tick::value).containsExactly(0.0, 5.0, 10.0, 15.0);
        assertThat(chart.lines().get(0).path()).isEqualTo("M2.0 20.0L98.0 100.0");
    }

    @Test
    void aMissingValueBreaksTheLine() {
        assertThat(LineChart.sparkline(List.of(1.0, Double.NaN, 1.0, 1.0)).path())
                .matches("M[^ML]+M[^ML]+L[^ML]+");
    }

    @Property(seed = "1", tries = 300)
    void everyPointLiesInThePlot(@ForAll @Size(max = 30) List<Double> values) {
        LineChart chart = LineChart.of(Map.of("total", values), 1, 0.1);
        assertThat(chart.rows()).hasSizeBetween(2, 8);
        assertThat(chart.lines().get(0).points()).hasSameSizeAs(values).allSatisfy(point -> {
            assertThat(point.x()).isBetween(0.0, 100.0);
            assertThat(point.y()).isBetween(0.0, 100.0);
        });
    }

    @ParameterizedTest
    @CsvSource({"4, 10, 40, LOW", "5, 10, 50, MEDIUM", "8, 10, 80, HIGH", "12, 10, 120, HIGH", "0, 0, 100, HIGH"})
    void aGaugeChangesLevelAtHalfAndFourFifths(double used, double limit, long percent, Gauge.Level level) {
        assertThat(Gauge.of(used, limit)).isEqualTo(new Gauge(percent, level));
    }
}
