package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.service.LogTailSource;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.api.service.ServiceSource;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a {@link ServiceSource} must do, and a {@link LogTailSource} if it is one too. */
public interface ServiceSourceContract extends DataSourceContract {

    @Override
    ServiceSource source();

    @Test
    default void everySectionAndEveryLinkHasPanelsWithTitlesOfTheirOwn() {
        assertFalse(source().sections().isEmpty(), "there is no section");
        for (String section : source().sections()) {
            List<Panel> panels = source().panels(section, null);
            assertFalse(panels.isEmpty(), section + " has no panel");
            assertEquals(
                    panels.size(), panels.stream().map(Panel::title).distinct().count(), "titles repeat in " + section);
            panels.stream()
                    .flatMap(panel -> Stream.concat(
                            panel.facts().values().stream(),
                            panel.rows().stream().flatMap(List::stream)))
                    .flatMap(cell -> Stream.ofNullable(cell.item()))
                    .forEach(item -> assertFalse(source().panels(section, item).isEmpty(), item + " leads nowhere"));
            assertEquals(List.of(), source().panels(section, "../no such:item?"));
        }
        source().warnings()
                .forEach(warning -> assertTrue(source().sections().contains(warning.section()), warning.kind()));
    }

    @Test
    default void theNewestLogLineComesFirst() {
        if (source() instanceof LogTailSource logs) {
            List<Instant> times = logs.tail().value().stream()
                    .flatMap(line -> Stream.ofNullable(line.at()))
                    .toList();
            assertEquals(times.stream().sorted(Comparator.reverseOrder()).toList(), times);
        }
    }
}
