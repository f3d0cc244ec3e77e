package io.agentdashboard.core.internal.memories;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.core.internal.common.Addresses;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A memory as pages and scripts get it.
 *
 * @param cut whether the content is only the start of the text
 */
public record Card(
        String id,
        String source,
        String collection,
        String content,
        boolean cut,
        @Nullable String type,
        @Nullable String project,
        List<String> tags,
        @Nullable Instant timestamp,
        Sensitivity sensitivity,
        boolean sensitivityStated,
        @Nullable Long recallCount,
        Map<String, @Nullable Object> metadata) {

    private static final int IN_A_LIST = 10_000;

    public static Card of(String source, Memory memory) {
        return of(source, memory, IN_A_LIST);
    }

    static Card of(String source, Memory memory, int maxCharacters) {
        String text = memory.content();
        boolean cut = text.length() > maxCharacters;
        return new Card(
                memory.id(),
                source,
                memory.collection(),
                cut ? text.substring(0, text.offsetByCodePoints(maxCharacters + 1, -1)) : text,
                cut,
                memory.type(),
                memory.project(),
                memory.tags(),
                memory.createdAt(),
                memory.sensitivity(),
                memory.sensitivityStated(),
                memory.recallCount(),
                memory.metadata());
    }

    /** With no address in its text, and none of its metadata. */
    public static Card masked(String source, Memory memory) {
        return of(
                source,
                new Memory(
                        memory.collection(),
                        memory.id(),
                        Addresses.maskedIn(memory.content()),
                        Addresses.maskedOrNull(memory.type()),
                        Addresses.maskedOrNull(memory.project()),
                        memory.tags().stream().map(Addresses::maskedIn).toList(),
                        memory.createdAt(),
                        memory.sensitivity(),
                        memory.sensitivityStated(),
                        memory.recallCount(),
                        Map.of()));
    }

    public Position position() {
        return new Position(timestamp, collection, id);
    }
}
