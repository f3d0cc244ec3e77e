package io.agentdashboard.core.internal.services;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.service.LogTailSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Parameters;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The latest lines of a service's log that pass a request's filters.
 *
 * @param matching how many of the lines that were read pass
 * @param read how many were read
 */
public record LogTail(List<Entry> lines, int matching, int read, List<String> categories, List<String> notes) {

    static final Sensitivity CLEARANCE = Sensitivity.CONFIDENTIAL;

    private static final int USUAL_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;

    /** A line. {@code withheld} counts the details that are above the caller's clearance. */
    public record Entry(
            @Nullable Instant timestamp,
            LogTailSource.Level level,
            String category,
            String message,
            Map<String, String> details,
            int withheld) {}

    static LogTail of(ViewRequest request, LogTailSource source) {
        if (!request.clearance().allows(CLEARANCE)) {
            throw ViewException.forbidden("A service's log is confidential, which is above your clearance.");
        }
        LogTailSource.Level least =
                Parameters.choice(request, "level", LogTailSource.Level.class).orElse(LogTailSource.Level.DEBUG);
        Optional<String> category = request.parameter("category");
        int limit = request.intParameter("limit", USUAL_LIMIT, 1, MAX_LIMIT);
        Answer<List<LogTailSource.Line>> tail = source.tail();
        List<LogTailSource.Line> matching = tail.value().stream()
                .filter(line -> line.level().compareTo(least) >= 0
                        && category.map(line.category()::equals).orElse(true))
                .toList();
        return new LogTail(
                matching.stream()
                        .limit(limit)
                        .map(line -> entry(line, request.clearance() == Sensitivity.RESTRICTED))
                        .toList(),
                matching.size(),
                tail.value().size(),
                tail.value().stream()
                        .map(LogTailSource.Line::category)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .sorted()
                        .toList(),
                tail.caveats());
    }

    private static Entry entry(LogTailSource.Line line, boolean cleared) {
        Map<String, String> details = new LinkedHashMap<>(line.details());
        if (cleared) {
            details.putAll(line.restricted());
        }
        return new Entry(
                line.at(),
                line.level(),
                line.category(),
                line.message(),
                details,
                cleared ? 0 : line.restricted().size());
    }
}
