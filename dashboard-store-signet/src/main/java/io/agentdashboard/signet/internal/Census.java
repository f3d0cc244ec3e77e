package io.agentdashboard.signet.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Catalogue;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's list of memories, less those that are known to be forgotten. That list does not mark them, so each
 * memory has to be asked for by itself, and only the newest are.
 *
 * @param of the daemon's state when it was taken
 * @param total how many memories are not forgotten, by the daemon's own count; null if it has none
 * @param listed those that were listed, and are not known to be forgotten
 * @param certain those of them that are known not to be
 * @param checked by id, each that was asked for by itself; empty if it is forgotten
 * @param settled whether every forgotten memory in the list was found
 * @param caveats what the list leaves out
 */
record Census(
        Monitor.State of,
        @Nullable Long total,
        Catalogue listed,
        Catalogue certain,
        Map<String, Optional<Memory>> checked,
        boolean settled,
        List<String> caveats) {

    private static final int MAX_LISTED = 20_000;
    private static final int MAX_CHECKED = 1000;
    private static final int MAX_FAILURES = 5;
    private static final int PAGE = 1000;

    /** Takes over what is known of some memories already. */
    static Census take(Daemon daemon, Rows rows, Monitor.State state, Map<String, Optional<Memory>> known) {
        Map<String, Memory> listed = new LinkedHashMap<>();
        Long stored = null;
        boolean more = true;
        for (int offset = 0; more && offset < MAX_LISTED; offset += PAGE) {
            JsonNode page = daemon.get(Route.MEMORIES.call().with("limit", PAGE).with("offset", offset));
            Values.items(page.path("memories")).stream()
                    .map(rows::memory)
                    .forEach(memory -> listed.putIfAbsent(memory.id(), memory));
            stored = Values.count(page.at("/stats/total"));
            more = page.path("memories").size() >= PAGE;
        }
        Long total =
                Values.count(daemon.getIfOffered(Route.MEMORY_TOTALS.call()).path("totalMemories"));
        Map<String, Optional<Memory>> checked = new HashMap<>();
        int failures = 0;
        for (Memory row : listed.values()) {
            Optional<Memory> before = known.getOrDefault(row.id(), Optional.of(row));
            if (known.containsKey(row.id())
                    && before.map(memory -> saysTheSame(memory, row)).orElse(true)) {
                checked.put(row.id(), before);
            } else if (checked.size() < MAX_CHECKED && failures < MAX_FAILURES) {
                try {
                    checked.put(row.id(), rows.fetch(row.id()));
                } catch (SourceException e) {
                    // It stays unchecked, and so is counted nowhere. What was learned is kept.
                    failures++;
                }
            }
        }
        long found = checked.values().stream().filter(Optional::isEmpty).count();
        boolean settled =
                checked.size() == listed.size() || (total != null && stored != null && found == stored - total);
        Catalogue live = new Catalogue(listed.values().stream()
                .flatMap(row -> checked.getOrDefault(row.id(), Optional.of(row)).stream())
                .toList());
        return new Census(
                state,
                total,
                live,
                settled
                        ? live
                        : new Catalogue(checked.values().stream()
                                .flatMap(Optional::stream)
                                .toList()),
                checked,
                settled,
                more && !Objects.equals(stored, (long) listed.size())
                        ? List.of(partial("only the %,d newest of Signet's memories are read.", listed.size()))
                        : List.of());
    }

    /** For a figure or a list that goes by project or by recalls. */
    List<String> detailCaveats() {
        long detailed = checked.values().stream().filter(Optional::isPresent).count();
        return detailed == listed.all().size()
                ? List.of()
                : List.of(partial("projects and recalls are known for the %,d newest of Signet's memories.", detailed));
    }

    List<String> countCaveats() {
        return settled
                ? caveats
                : List.of(partial(
                        (total == null ? "" : "apart from the count of all, ")
                                + "Signet's figures cover %,d of its newest memories, as its list does not mark the"
                                + " forgotten ones.",
                        certain.all().size()));
    }

    private static boolean saysTheSame(Memory known, Memory row) {
        return known.content().equals(row.content())
                && Objects.equals(known.type(), row.type())
                && known.tags().equals(row.tags());
    }

    private static String partial(String sentence, long count) {
        return "Partial: " + String.format(Locale.ROOT, sentence, count);
    }
}
