package io.agentdashboard.api.memory;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What memories can be counted by. */
public enum Facet {
    COLLECTION,
    TYPE,
    PROJECT,
    TAG,
    /** The level's name in lower case. */
    SENSITIVITY,
    /** The day of creation in UTC, like {@code 2026-05-01}. */
    DAY,
    /** The recall count, in decimal. */
    RECALLS;

    /** The values that a memory counts for: none if it does not record this, and several only of tags. */
    public List<String> valuesOf(Memory memory) {
        return switch (this) {
            case COLLECTION -> List.of(memory.collection());
            case TYPE -> text(memory.type());
            case PROJECT -> text(memory.project());
            case TAG -> memory.tags();
            case SENSITIVITY -> List.of(memory.sensitivity().name().toLowerCase(Locale.ROOT));
            case DAY ->
                text(memory.createdAt() == null ? null : LocalDate.ofInstant(memory.createdAt(), ZoneOffset.UTC));
            case RECALLS -> text(memory.recallCount());
        };
    }

    private static List<String> text(@Nullable Object value) {
        return value == null ? List.of() : List.of(value.toString());
    }
}
