package io.agentdashboard.qdrant.internal.contacts;

import io.agentdashboard.api.contact.ContactFilter;
import io.agentdashboard.rest.internal.Remote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a filter in PostgREST's URL grammar, so that no value can change the query. */
final class Grammar {

    private static final List<String> SEARCHED = List.of("name", "organization", "role");

    private Grammar() {}

    /** Empty if the filter asks for a column that the table lacks, so that nothing can match. */
    static Optional<List<String>> conditions(ContactFilter filter, Set<String> columns) {
        List<Map.Entry<String, String>> conditions = new ArrayList<>();
        // After eq. all is literal, and quotes would be too.
        Stream.ofNullable(filter.organization())
                .forEach(value -> conditions.add(Map.entry("organization", "eq." + value)));
        Stream.ofNullable(filter.role()).forEach(value -> conditions.add(Map.entry("role", "eq." + value)));
        if (!filter.tags().isEmpty()) {
            conditions.add(Map.entry(
                    "tags", filter.tags().stream().map(Grammar::quoted).collect(Collectors.joining(",", "cs.{", "}"))));
        }
        // In UTC, since a column without a zone ignores an offset.
        Stream.ofNullable(filter.from()).forEach(from -> conditions.add(Map.entry("last_contact", "gte." + from)));
        Stream.ofNullable(filter.to()).forEach(to -> conditions.add(Map.entry("last_contact", "lt." + to)));
        if (!conditions.stream().map(Map.Entry::getKey).allMatch(columns::contains)) {
            return Optional.empty();
        }
        // Not ilike, whose * cannot be escaped. A pattern that starts with ***= is literal.
        Stream.ofNullable(filter.text())
                .forEach(text -> conditions.add(Map.entry(
                        "or",
                        SEARCHED.stream()
                                .filter(columns::contains)
                                .map(column -> column + ".imatch." + quoted("***=" + text))
                                .collect(Collectors.joining(",", "(", ")")))));
        // PostgreSQL has no text with a NUL in it, and would match what comes before it.
        return conditions.stream().anyMatch(condition -> condition.getValue().indexOf(0) >= 0)
                ? Optional.empty()
                : Optional.of(conditions.stream()
                        .map(condition -> condition.getKey() + "=" + Remote.encode(condition.getValue()))
                        .toList());
    }

    private static String quoted(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
