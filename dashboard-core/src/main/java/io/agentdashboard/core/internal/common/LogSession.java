package io.agentdashboard.core.internal.common;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.log.MemoryUse;
import io.agentdashboard.api.log.SkippedFile;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event log as pages show it. It holds nothing of any payload.
 *
 * @param status the state of its chain
 * @param integrityOk null until that is known
 * @param threads the commonest few
 * @param actors the commonest few
 */
public record LogSession(
        String sessionId,
        String source,
        String kind,
        Chain.State status,
        String path,
        long eventCount,
        @Nullable Long latestSeq,
        @Nullable String latestHash,
        @Nullable String latestType,
        @Nullable String latestActor,
        @Nullable String latestTimestamp,
        @Nullable Boolean integrityOk,
        @Nullable String integrityReason,
        Chain integrity,
        @Nullable Instant startedAt,
        @Nullable Instant lastActivityAt,
        LogProfile.Names threads,
        LogProfile.Names actors,
        List<LogProfile.Tally> capture,
        @Nullable MemoryUse memoryUse,
        List<String> notes)
        implements AnySession {

    public static final Comparator<LogSession> LATEST_FIRST = Comparator.comparing(
                    (LogSession log) -> requireNonNullElse(log.lastActivityAt(), Instant.MIN))
            .reversed();

    private static final int NAMES = 3;

    public static LogSession of(DataSource source, EventLog log) {
        Optional<Event> last = Optional.ofNullable(log.last());
        Chain chain = log.chain();
        Chain.Fault fault = chain.fault();
        return new LogSession(
                log.id(),
                source.id(),
                "log",
                chain.state(),
                log.path(),
                log.events(),
                last.map(Event::seq).orElse(null),
                last.map(Event::hash).orElse(null),
                last.map(Event::type).orElse(null),
                last.map(Event::actor).orElse(null),
                last.map(Event::timestamp).orElse(null),
                integrityOk(chain),
                fault == null ? null : describe(chain, fault),
                chain,
                log.earliestAt(),
                log.latestAt(),
                few(log.profile().threads()),
                few(log.profile().actors()),
                log.profile().capture(),
                log.profile().memoryUse(),
                log.notes());
    }

    /** Every log of those sources that have any, by id. */
    public static List<LogSession> all(List<? extends DataSource> sources, SourceProblems problems) {
        return sources.stream()
                .filter(EventLogSource.class::isInstance)
                .map(EventLogSource.class::cast)
                .flatMap(source ->
                        problems
                                .attempt(
                                        source,
                                        () -> source.logs().stream()
                                                .map(log -> of(source, log))
                                                .toList())
                                .stream())
                .sorted(Comparator.comparing(LogSession::sessionId))
                .toList();
    }

    public static List<SkippedFile> skipped(List<EventLogSource> sources, SourceProblems problems) {
        return sources.stream()
                .flatMap(source -> problems.attempt(source, source::skipped).stream())
                .toList();
    }

    public static @Nullable Boolean integrityOk(Chain chain) {
        return chain.state() == Chain.State.VERIFYING ? null : chain.state() == Chain.State.INTACT;
    }

    @Override
    public String title() {
        return sessionId;
    }

    /** Whether there is more to say of its chain than that it is intact. */
    public boolean remarkable() {
        return status != Chain.State.INTACT || integrity.pendingLine() != null || !notes.isEmpty();
    }

    private static String describe(Chain chain, Chain.Fault fault) {
        return (chain.state() == Chain.State.BROKEN ? "Broken" : "Unsealed") + " at seq " + fault.seq() + " (line "
                + fault.line() + "). " + fault.cause();
    }

    private static LogProfile.Names few(LogProfile.Names names) {
        return new LogProfile.Names(
                names.distinct(), names.commonest().stream().limit(NAMES).toList());
    }
}
