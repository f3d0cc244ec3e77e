package io.agentdashboard.qdrant.internal;

import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.rest.internal.Values;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a page of a collection through its index on time. Qdrant gives points of one time in no stable order, so those
 * at the edge of a page are read by id instead. A cursor is then just a time and an id, however many points tie.
 */
final class IndexedPage {

    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");

    private final Qdrant qdrant;
    private final Shelf shelf;
    private final MemoryFilter filter;
    private final ServerFilter server;
    private final String key;
    private final int limit;
    private final List<Memory> page = new ArrayList<>();

    IndexedPage(Qdrant qdrant, Shelf shelf, MemoryFilter filter, ServerFilter server, int limit) {
        this.qdrant = qdrant;
        this.shelf = shelf;
        this.filter = filter;
        this.server = server;
        this.key = shelf.key(Field.TIME).orElseThrow();
        this.limit = limit;
    }

    List<Memory> after(@Nullable Position start) {
        Position next = start;
        while (page.size() < limit) {
            if (next != null) {
                addTies(next);
                if (next.at() == null || page.size() >= limit) {
                    break;
                }
            }
            next = addOlderThan(next == null ? null : next.at());
        }
        return page.subList(0, Math.min(limit, page.size()));
    }

    /** Adds all but the points of the last time that was reached, and returns the place before those. */
    private Position addOlderThan(@Nullable Instant time) {
        int wanted = Math.min(limit - page.size() + 1, shelf.info().limits().rows());
        Map<String, Object> request = Map.of(
                "filter",
                time == null ? server.and() : server.and(ServerFilter.range(key, "lt", time)),
                "order_by",
                Map.of("key", key, "direction", "desc"),
                "with_payload",
                true);
        List<Memory> found = Values.items(
                        qdrant.scroll(shelf.info(), request, wanted).path("points"))
                .stream()
                .map(point -> shelf.layout()
                        .read(
                                shelf.name(),
                                point,
                                Instant.EPOCH.plus(point.path("order_value").asLong(), ChronoUnit.MICROS)))
                .sorted(Comparator.comparing(Memory::position))
                .toList();
        Instant edge =
                found.size() < wanted ? null : found.get(found.size() - 1).createdAt();
        found.stream()
                .filter(memory -> !Objects.equals(memory.createdAt(), edge) && filter.matches(memory))
                .forEach(page::add);
        return new Position(edge, "", "");
    }

    /** Adds the points that follow a place and have its time, or like it have none. */
    private void addTies(Position after) {
        Instant at = after.at();
        if (after.collection().compareTo(shelf.name()) > 0
                || (at == null && server.fields().contains(Field.TIME))) {
            return;
        }
        Map<String, Object> request = new HashMap<>(Map.of("with_payload", true));
        request.put(
                "filter",
                at == null
                        ? server.and(ServerFilter.not(ServerFilter.range(key, "gte", EARLIEST)))
                        : server.and(Map.of("key", key, "range", Map.of("gte", at.toString(), "lte", at.toString()))));
        if (after.collection().equals(shelf.name())) {
            PointIds.parse(after.id()).ifPresent(id -> request.put("offset", id));
        }
        qdrant.scan(shelf.info(), request, limit - page.size() + 1, point -> {
            Memory memory = shelf.layout().read(shelf.name(), point, at);
            if (memory.position().follows(after) && filter.matches(memory)) {
                page.add(memory);
            }
            return page.size() < limit;
        });
    }
}
