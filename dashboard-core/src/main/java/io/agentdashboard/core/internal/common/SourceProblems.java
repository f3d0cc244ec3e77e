package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.SourceException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads from several sources so that one that fails costs only its own share of a page. Not thread-safe. */
public final class SourceProblems {

    /**
     * Why a page lacks something from a source.
     *
     * @param source the source's id
     * @param message the cause and the remedy
     */
    public record Entry(String source, String message) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** What the read returns, or nothing if it throws. */
    public <T> List<T> attempt(DataSource source, Supplier<List<T>> read) {
        try {
            return read.get();
        } catch (RuntimeException e) {
            entries.putIfAbsent(
                    source.id(), new Entry(source.id(), Failures.explain("Source '" + source.id() + "'", e)));
            return List.of();
        }
    }

    public List<Entry> list() {
        return List.copyOf(entries.values());
    }

    /** Throws if every one of the sources has failed, as an empty answer would then be a guess. */
    public void requireAnyOf(List<? extends DataSource> sources) {
        if (!sources.isEmpty() && sources.stream().allMatch(source -> entries.containsKey(source.id()))) {
            throw new SourceException(list().get(0).message());
        }
    }
}
