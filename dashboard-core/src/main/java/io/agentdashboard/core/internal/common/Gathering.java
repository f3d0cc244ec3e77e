package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.DataSource;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Puts one question after another to all sources of a kind, and keeps what they say of their answers. A source that
 * has failed is not asked again. Not thread-safe.
 */
public final class Gathering<S extends DataSource> {

    private final List<S> sources;
    private final SourceProblems problems;
    private final Set<String> failed = new HashSet<>();
    private final Set<String> caveats = new LinkedHashSet<>();

    public Gathering(List<S> sources, SourceProblems problems) {
        this.sources = sources;
        this.problems = problems;
    }

    public List<S> sources() {
        return sources;
    }

    /** The answers, by the id of their source. */
    public <T> Map<String, T> ask(Function<S, Answer<T>> question) {
        Map<String, T> answers = new LinkedHashMap<>();
        for (S source : sources) {
            if (!failed.contains(source.id())) {
                List<Answer<T>> answered = problems.attempt(source, () -> List.of(question.apply(source)));
                answered.forEach(answer -> answers.put(source.id(), note(answer)));
                if (answered.isEmpty()) {
                    failed.add(source.id());
                }
            }
        }
        return answers;
    }

    /** The items of all answers, each turned into something that knows its source. */
    public <T, R> Stream<R> items(Function<S, Answer<List<T>>> question, BiFunction<String, T, R> withSource) {
        return ask(question).entrySet().stream()
                .flatMap(answer -> answer.getValue().stream().map(item -> withSource.apply(answer.getKey(), item)));
    }

    /** Keeps an answer's caveats, and returns its value. */
    public <T> T note(Answer<T> answer) {
        caveats.addAll(answer.caveats());
        return answer.value();
    }

    public List<String> caveats() {
        return List.copyOf(caveats);
    }

    public List<SourceProblems.Entry> problems() {
        return problems.list();
    }

    /** Whether anything is left out of the answers, or old. */
    public boolean isPartial() {
        return !caveats.isEmpty() || !failed.isEmpty();
    }

    public boolean allFailed() {
        return failed.size() == sources.size();
    }

    /** Throws if every source has failed, as an empty answer would then be a guess. */
    public void requireAny() {
        problems.requireAnyOf(sources);
    }
}
