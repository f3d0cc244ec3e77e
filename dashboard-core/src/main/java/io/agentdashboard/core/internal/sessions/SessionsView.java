package io.agentdashboard.core.internal.sessions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sessions of every source, newest first, a page at a time. */
public final class SessionsView extends BuiltInView {

    private static final int DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 500;

    /** One page of the list. */
    public record Model(List<Session> sessions, @Nullable String nextCursor, List<SourceProblems.Entry> problems) {

        /** The statuses that the filter offers. */
        public List<String> statuses() {
            return Stream.concat(
                            RunStatus.known().stream().map(RunStatus::name),
                            sessions.stream().map(Session::status))
                    .distinct()
                    .toList();
        }
    }

    public SessionsView() {
        super("/sessions", "Sessions", "sessions", RunSource.class, OptionalInt.of(10));
    }

    @Override
    public Model model(ViewRequest request) {
        int limit = request.intParameter("limit", DEFAULT_LIMIT, 1, MAX_LIMIT);
        RunQuery query = new RunQuery(
                request.parameter("status").map(RunStatus::of).orElse(null),
                request.parameter("q").orElse("").strip(),
                request.parameter("cursor").map(SessionsView::decode).orElse(null),
                limit + 1);
        SourceProblems problems = new SourceProblems();
        List<Session> found = Session.merged(request.sources(RunSource.class), query, request.now(), problems);

        // Two sources can hold the same session. The cursor cannot tell them apart, so they share a page.
        int end = Math.min(limit, found.size());
        while (end < found.size()
                && found.get(end).position().equals(found.get(end - 1).position())) {
            end++;
        }
        String next = end < found.size() ? encode(found.get(end - 1).position()) : null;
        return new Model(found.subList(0, end), next, problems.list());
    }

    private static String encode(RunQuery.Position position) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((position.startedAt() + " " + position.runId()).getBytes(UTF_8));
    }

    private static RunQuery.Position decode(String cursor) {
        try {
            String[] parts = new String(Base64.getUrlDecoder().decode(cursor), UTF_8).split(" ", 2);
            return new RunQuery.Position(Instant.parse(parts[0]), parts[1]);
        } catch (IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
            throw ViewException.badRequest(
                    "cursor must be the next_cursor of an earlier page. Leave it out to start again.");
        }
    }
}
