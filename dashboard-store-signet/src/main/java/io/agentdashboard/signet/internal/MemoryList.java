package io.agentdashboard.signet.internal;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.rest.internal.Cached;
import io.agentdashboard.rest.internal.Pause;
import io.agentdashboard.rest.internal.Recent;
import io.agentdashboard.rest.internal.Workers;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Unreadable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists and counts the memories that are not forgotten. Thread-safe. */
public final class MemoryList {

    private static final Duration LIFETIME = Duration.ofSeconds(30);

    /** How long it is believed that a memory is as it was, if nothing has been forgotten meanwhile. */
    private static final Duration TRUST = Duration.ofMinutes(10);

    private record Known(String forgetting, long since, Map<String, Optional<Memory>> memories) {}

    private final Daemon daemon;
    private final Monitor monitor;
    private final Rows rows;
    private final Workers workers;
    private final Cached<Census> census;
    private final Recent<List<String>, Optional<Memory>> details = new Recent<>(3000, LIFETIME);
    private final Pause unreadable = new Pause();
    private volatile Known known = new Known("", 0, Map.of());

    public MemoryList(Daemon daemon, Monitor monitor, Rows rows, Workers workers) {
        this.daemon = daemon;
        this.monitor = monitor;
        this.rows = rows;
        this.workers = workers;
        this.census = new Cached<>(workers, this::takeCensus, monitor::changed);
    }

    public Answer<List<Memory>> page(MemoryFilter filter, @Nullable Position after, int limit) {
        if (excludesAll(filter)) {
            return Answer.of(List.of());
        }
        Census taken = census();
        List<Memory> page = new ArrayList<>();
        List<Memory> listed = taken.listed().page(filter, after, limit);
        while (!listed.isEmpty()) {
            Map<String, Memory> live = live(listed.stream().map(Memory::id).toList());
            listed.stream()
                    .flatMap(row -> Stream.ofNullable(live.get(row.id())))
                    .filter(filter::matches)
                    .forEach(page::add);
            listed = taken.listed().page(filter, listed.get(listed.size() - 1).position(), limit - page.size());
        }
        return new Answer<>(page, taken.caveats())
                .with(unreadable.reason().stream().toList())
                .with(filter.project() == null ? List.of() : taken.detailCaveats());
    }

    public Optional<Memory> memory(String id) {
        return rows.fetch(id);
    }

    public Answer<Map<String, Long>> tally(MemoryFilter filter, Facet facet) {
        if (excludesAll(filter)) {
            return Answer.of(Map.of());
        }
        Census taken = census();
        Long total = taken.total();
        boolean unfiltered = filter.type() == null
                && filter.project() == null
                && filter.tags().isEmpty()
                && filter.from() == null
                && filter.to() == null;
        if (total != null && unfiltered && (facet == Facet.COLLECTION || facet == Facet.SENSITIVITY)) {
            String name = facet == Facet.COLLECTION
                    ? Rows.COLLECTION
                    : rows.level().name().toLowerCase(Locale.ROOT);
            return Answer.of(total == 0 ? Map.of() : Map.of(name, total));
        }
        boolean byDetail = filter.project() != null || facet == Facet.PROJECT || facet == Facet.RECALLS;
        return new Answer<>(taken.certain().tally(filter, facet), taken.countCaveats())
                .with(byDetail && taken.settled() ? taken.detailCaveats() : List.of());
    }

    public Answer<List<Memory>> mentioning(String phrase, Sensitivity clearance, int limit) {
        if (!clearance.allows(rows.level())) {
            return Answer.of(List.of());
        }
        Census taken = census();

        List<String> ids = taken.listed().all().stream()
                .filter(row -> row.mentions(phrase))
                .limit(limit)
                .map(Memory::id)
                .toList();
        return new Answer<>(List.copyOf(live(ids).values()), taken.caveats());
    }

    /** Those of some memories that are not forgotten, in order and with their details. Fails rather than guess. */
    Map<String, Memory> live(List<String> ids) {
        String forgetting = forgetting(monitor.state());
        Known current = known;
        Map<String, Optional<Memory>> trusted = isTrusted(current, forgetting) ? current.memories : Map.of();
        List<String> unknown =
                ids.stream().filter(id -> !trusted.containsKey(id)).distinct().toList();
        Answer<List<Optional<Memory>>> fetched =
                workers.each(unknown, id -> Answer.of(details.get(List.of(forgetting, id), () -> readable(id))));
        if (!fetched.caveats().isEmpty()) {
            throw new SourceException(fetched.caveats().get(0));
        }
        Map<String, Optional<Memory>> all = new HashMap<>();
        IntStream.range(0, unknown.size())
                .forEach(i -> all.put(unknown.get(i), fetched.value().get(i)));
        Map<String, Memory> live = new LinkedHashMap<>();
        ids.forEach(id -> all.getOrDefault(id, trusted.getOrDefault(id, Optional.empty()))
                .ifPresent(memory -> live.put(id, memory)));
        return live;
    }

    Census census() {
        Monitor.State state = monitor.state();
        Duration patience = daemon.timeout().multipliedBy(3).dividedBy(4);
        return census.get(LIFETIME, patience)
                .flatMap(taken -> taken.of().stored().equals(state.stored())
                                && forgetting(taken.of()).equals(forgetting(state))
                        ? Optional.of(taken)
                        : census.get(Duration.ZERO, patience))
                .orElseThrow(() -> new SourceException(
                        "Signet's memories are being read for the first time, which takes a moment."));
    }

    /** One that the daemon fails on may be forgotten, and must not take the others with it. */
    private Optional<Memory> readable(String id) {
        try {
            return rows.fetch(id);
        } catch (Unreadable e) {
            unreadable.start(LIFETIME, "Partial: a memory that Signet fails to read is left out.");
            return Optional.empty();
        }
    }

    private Census takeCensus() {
        Monitor.State state = monitor.state();
        Known before =
                isTrusted(known, forgetting(state)) ? known : new Known(forgetting(state), System.nanoTime(), Map.of());
        Census taken = Census.take(daemon, rows, state, before.memories);
        known = new Known(before.forgetting, before.since, taken.checked());
        return taken;
    }

    private boolean excludesAll(MemoryFilter filter) {
        return !filter.levels().contains(rows.level())
                || (filter.collection() != null && !filter.collection().equals(Rows.COLLECTION));
    }

    /** A daemon that does not say when it forgets is believed only briefly. */
    private static boolean isTrusted(Known known, String forgetting) {
        Duration trust = forgetting.matches(".*/\\d.*") ? TRUST : LIFETIME;
        return known.forgetting.equals(forgetting) && System.nanoTime() - known.since < trust.toNanos();
    }

    private static String forgetting(Monitor.State state) {
        return state.started() + "/" + state.forgetting();
    }
}
