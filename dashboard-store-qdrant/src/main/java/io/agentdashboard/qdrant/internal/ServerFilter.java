package io.agentdashboard.qdrant.internal;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.MemoryFilter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A filter as Qdrant takes it.
 *
 * @param fields those that it looks at
 * @param conditions all must hold
 */
record ServerFilter(Set<Field> fields, List<Object> conditions) {

    /** Empty if a field that it needs has no one key in this collection. */
    static Optional<ServerFilter> of(Shelf shelf, MemoryFilter filter) {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        Function<Field, String> key = field -> {
            fields.add(field);
            return shelf.key(field).orElse("");
        };
        List<Object> conditions = new ArrayList<>();
        if (filter.levels().size() < Sensitivity.values().length) {
            conditions.add(levels(key.apply(Field.SENSITIVITY), filter.levels(), shelf.layout()));
        }
        Stream.ofNullable(filter.type()).forEach(type -> conditions.add(match(key.apply(Field.TYPE), "value", type)));
        Stream.ofNullable(filter.project())
                .forEach(project -> conditions.add(match(key.apply(Field.PROJECT), "value", project)));
        filter.tags().forEach(tag -> conditions.add(match(key.apply(Field.TAGS), "value", tag)));
        Stream.ofNullable(filter.from()).forEach(from -> conditions.add(range(key.apply(Field.TIME), "gte", from)));
        Stream.ofNullable(filter.to()).forEach(to -> conditions.add(range(key.apply(Field.TIME), "lt", to)));
        return fields.stream().allMatch(field -> shelf.key(field).isPresent())
                ? Optional.of(new ServerFilter(fields, conditions))
                : Optional.empty();
    }

    /** The same, if indexes cover all of it, so that the server need not read every payload. */
    static Optional<ServerFilter> indexed(Shelf shelf, MemoryFilter filter) {
        return of(shelf, filter).filter(found -> found.fields.stream().allMatch(shelf::isIndexed));
    }

    /** The same, if strict mode lets it pass. */
    static Optional<ServerFilter> allowed(Shelf shelf, MemoryFilter filter) {
        return shelf.info().limits().unindexedFilters() ? of(shelf, filter) : indexed(shelf, filter);
    }

    /** The filter, with further conditions. */
    Map<String, Object> and(Object... more) {
        return Map.of(
                "must", Stream.concat(conditions.stream(), Arrays.stream(more)).toList());
    }

    static Object match(String key, String how, Object value) {
        return Map.of("key", key, "match", Map.of(how, value));
    }

    static Object range(String key, String bound, Instant at) {
        return Map.of("key", key, "range", Map.of(bound, at.toString()));
    }

    static Object isEmpty(String key) {
        return Map.of("is_empty", Map.of("key", key));
    }

    static Object not(Object condition) {
        return Map.of("must_not", List.of(condition));
    }

    /** Lower levels are allowed by name, never by exclusion, which would let a misspelt one through. */
    private static Object levels(String key, Set<Sensitivity> levels, Layout layout) {
        // A point is unlabelled only if it states a level under none of the keys.
        Object unlabelled = Map.of(
                "must",
                requireNonNull(layout.keys().get(Field.SENSITIVITY)).stream()
                        .map(ServerFilter::isEmpty)
                        .toList());
        if (levels.contains(Sensitivity.RESTRICTED)) {
            Object lower = match(key, "any", names(level -> !levels.contains(level)));
            return Map.of(
                    "must_not", levels.contains(layout.unlabelled()) ? List.of(lower) : List.of(lower, unlabelled));
        }
        Object named = Map.of(
                "must", List.of(match(key, "any", names(levels::contains))),
                // Of several levels on one point, the highest counts.
                "must_not",
                        List.of(match(
                                key,
                                "except",
                                names(level -> levels.stream().anyMatch(allowed -> allowed.allows(level))))));
        return levels.contains(layout.unlabelled()) ? Map.of("should", List.of(named, unlabelled)) : named;
    }

    private static List<String> names(Predicate<Sensitivity> wanted) {
        return Arrays.stream(Sensitivity.values())
                .filter(wanted)
                .map(level -> level.name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
