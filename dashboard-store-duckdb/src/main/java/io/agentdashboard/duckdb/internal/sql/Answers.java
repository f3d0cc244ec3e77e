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

    private static final int CAPACITY = 128;

    /** A question asked this lately is likely to be asked of the next snapshot too. */
    private static final Duration IN_DEMAND = Duration.ofSeconds(3);

    private record Answer(Function<Database, ?> question, Object value, Duration cost, Instant asked) {}

    private final Map<List<?>, Answer> answers = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    @SuppressWarnings("unchecked") // A key is always used with one type.
    <T> T get(List<?> key, Function<Database, T> question, Database database) {
        Answer known = find(key);
        Answer answer = known == null
                ? ask(question, database, Instant.now())
                : new Answer(question, known.value(), known.cost(), Instant.now());
        put(key, answer);
        return (T) answer.value();
    }

    /** Answers the questions in demand from another database, as far as they fit into the time. */
    void anticipate(Answers earlier, Database database, Duration time) {
        Instant start = Instant.now();
        for (Map.Entry<List<?>, Answer> entry : earlier.copy().entrySet()) {
            Answer old = entry.getValue();
            if (old.asked().plus(IN_DEMAND).isAfter(start)
                    && start.plus(time).isAfter(Instant.now().plus(old.cost()))
                    && find(entry.getKey()) == null) {
                try {
                    put(entry.getKey(), ask(old.question(), database, old.asked()));
                } catch (SourceException ignored) {
                    // Whoever asks will meet the same failure, and show it.
                }
            }
        }
    }

    private static Answer ask(Function<Database, ?> question, Database database, Instant asked) {
        Instant start = Instant.now();
        return new Answer(question, question.apply(database), Duration.between(start, Instant.now()), asked);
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
