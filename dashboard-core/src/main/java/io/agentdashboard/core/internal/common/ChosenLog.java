package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.view.ViewRequest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one log that a request is about: the one that {@code session_id} names, or else its source's usual one.
 *
 * @param log null if there is no log with this id
 */
public record ChosenLog(
        EventLogSource source, String id, @Nullable EventLog log) {

    /** Empty if no source holds logs, or none can be read. */
    public static Optional<ChosenLog> of(ViewRequest request, List<EventLogSource> sources, SourceProblems problems) {
        return of(request.parameter("session_id").orElse(null), sources, problems);
    }

    /** The same, for an id that was found otherwise. */
    public static Optional<ChosenLog> of(
            @Nullable String asked, List<EventLogSource> sources, SourceProblems problems) {
        List<ChosenLog> candidates = sources.stream()
                .flatMap(source -> problems
                        .attempt(source, () -> {
                            String id = Optional.ofNullable(asked)
                                    .or(source::defaultLogId)
                                    .orElse("default");
                            return List.of(
                                    new ChosenLog(source, id, source.log(id).orElse(null)));
                        })
                        .stream())
                .toList();
        return candidates.stream()
                .filter(chosen -> chosen.log() != null)
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    /** 0 if it has no event. */
    public long latestSeq() {
        return log == null || log.last() == null ? 0 : log.last().seq();
    }
}
