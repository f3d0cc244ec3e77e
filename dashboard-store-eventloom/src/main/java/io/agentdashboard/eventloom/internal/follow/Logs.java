package io.agentdashboard.eventloom.internal.follow;

import io.agentdashboard.api.log.SkippedFile;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder's logs at one moment.
 *
 * @param byId in the order of their ids
 * @param removed the ids of logs that have gone, the latest last
 * @param exists whether there is anything at the path
 * @param problem why the path cannot be read, if it exists
 * @param revision changes whenever any of this does
 */
public record Logs(
        NavigableMap<String, Log> byId,
        List<SkippedFile> skipped,
        List<String> removed,
        boolean exists,
        @Nullable String problem,
        long revision) {

    /** One log, or all if the id is null. */
    public Collection<Log> matching(@Nullable String id) {
        return id == null ? byId.values() : Stream.ofNullable(byId.get(id)).toList();
    }
}
