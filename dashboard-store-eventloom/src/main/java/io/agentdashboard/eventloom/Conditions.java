package io.agentdashboard.eventloom;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.SkippedFile;
import io.agentdashboard.eventloom.internal.follow.Log;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.search.TextIndex;
import java.util.Locale;
import java.util.Optional;

/** A source's health. A broken chain is not a fault of the source: it is read, and shown for what it is. */
final class Conditions {

    private Conditions() {}

    static Health of(Scope scope, Logs logs, TextIndex text) {
        if (logs.problem() != null) {
            return Health.unavailable(scope.path() + ": " + logs.problem());
        }
        if (!logs.exists()) {
            return scope.named()
                    ? Health.unavailable("There is nothing at " + scope.path()
                            + ". Start the agent and its logs will appear here, or check the path.")
                    : Health.ok("No event logs yet: there is no " + scope.path()
                            + ". Zaxy or Eventloom creates it with the first event."
                            + " For logs elsewhere, give --workspace or --eventloom-path.");
        }
        Optional<EventLog> reading = logs.byId().values().stream()
                .map(Log::description)
                .filter(log -> log.chain().percentRead() < 100)
                .findFirst();
        if (reading.isPresent()) {
            return Health.loading("Verifying " + reading.get().id() + ": "
                    + reading.get().chain().percentRead() + "% is read, and can be looked at.");
        }
        Optional<SkippedFile> unreadable =
                logs.skipped().stream().filter(SkippedFile::unreadable).findFirst();
        if (unreadable.isPresent()) {
            String detail = unreadable.get().path() + ": " + unreadable.get().reason();
            return logs.byId().isEmpty() ? Health.unavailable(detail) : Health.degraded(detail, null);
        }
        return text.problem()
                .map(problem -> Health.degraded(problem, null))
                .orElseGet(() -> Health.ok(following(scope, logs, text)));
    }

    private static String following(Scope scope, Logs logs, TextIndex text) {
        int count = logs.byId().size();
        String following = "Following " + count + (count == 1 ? " log at " : " logs in ") + scope.path() + "."
                + (logs.removed().isEmpty()
                        ? ""
                        : " Removed since the start: "
                                + String.join(
                                        ", ",
                                        logs.removed()
                                                .subList(
                                                        Math.max(
                                                                0,
                                                                logs.removed().size() - 3),
                                                        logs.removed().size()))
                                + (logs.removed().size() > 3 ? " and others." : "."));
        long backlog = text.backlog(logs.byId().values());
        return TextIndex.isLong(backlog)
                ? String.format(Locale.ROOT, "%s Indexing text for search: %,d events to go.", following, backlog)
                : following;
    }
}
