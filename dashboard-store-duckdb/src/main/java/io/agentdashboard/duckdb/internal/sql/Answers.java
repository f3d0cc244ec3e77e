package io.agentdashboard.duckdb.internal.sql;

import io.agentdashboard.api.SourceException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What was last computed from one unchanging database, and how. Thread-safe. */
final class Answers {

    private static final int CAPACITY = 64;

    /** A question asked this lately is likely to be asked of the next snapshot too. */
    private static final Duration IN_DEMAND = Duration.ofSeconds(3);

    private record Answer(Function<Database, ?> question, Object value, Instant asked) {}

    private final Map<List<?>, Answer> answers = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    @SuppressWarnings("unchecked") // A key is always used with one type.
    <T> T get(List<?> key, Function<Database, T> question, Database database) {
        Answer known = find(key);
        T value = known == null ? question.apply(database) : (T) known.value();
        put(key, new Answer(question, value, Instant.now()));
        return value;
    }

    /** Answers the questions in demand from another database, for as long as the time allows. */
    void anticipate(Answers earlier, Database database, Duration time) {
        Instant start = Instant.now();
        for (Map.Entry<List<?>, Answer> entry : earlier.copy().entrySet()) {
            Answer old = entry.getValue();
            if (old.asked().plus(IN_DEMAND).isAfter(start)
                    && start.plus(time).isAfter(Instant.now())
                    && find(entry.getKey()) == null) {
                try {
                    put(
                            entry.getKey(),
                            new Answer(old.question(), old.question().apply(database), old.asked()));
                } catch (SourceException ignored) {
                    // Whoever asks will meet the same failure, and show it.
                }
            }
        }
    }

    private synchronized Map<List<?>, Answer> copy() {
        return new LinkedHashMap<>(answers);
    }

    private synchronized @Nullable Answer find(List<?> key) {
        return answers.get(key);
    }

    private synchronized void put(List<?> key, Answer answer) {
        answers.put(key, answer);
        if (answers.size() > CAPACITY) {
            answers.remove(answers.keySet().iterator().next());
        }
    }
}
