package io.agentdashboard.qdrant.internal;

import java.util.List;

/** A part of a memory that it is filtered, sorted or counted by. */
enum Field {
    TYPE("keyword", "type", "memory_type", "metadata.type"),
    PROJECT("keyword", "project", "metadata.project"),
    TAGS("keyword", "tags", "metadata.tags"),
    TIME("datetime", "timestamp", "created_at", "createdAt", "metadata.timestamp", "metadata.created_at"),
    SENSITIVITY("keyword", "sensitivity", "metadata.sensitivity"),
    RECALLS("integer", "recall_count", "metadata.recall_count");

    /** The kind of index that serves it. */
    final String index;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> usualKeys;

    Field(String index, String... usualKeys) {
        this.index = index;
        this.usualKeys = List.of(usualKeys);
    }

    /** Where writers put it. An audit record is read as a memory: its operator as the project, its outcome as a tag. */
    List<String> keys(Role role) {
        return switch (this) {
            case TYPE ->
                role == Role.AUDIT ? List.of("event_type") : role == Role.ENTITIES ? List.of("entity_type") : usualKeys;
            case PROJECT -> role == Role.AUDIT ? List.of("operator") : usualKeys;
            case TAGS -> role == Role.AUDIT ? List.of("outcome") : usualKeys;
            default -> usualKeys;
        };
    }
}
