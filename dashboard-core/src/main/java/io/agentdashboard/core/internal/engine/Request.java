package io.agentdashboard.core.internal.engine;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.view.ViewException;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.AnySession;
import io.agentdashboard.core.internal.common.Background;
import io.agentdashboard.core.internal.common.EverySource;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.SourceProblems;
import io.agentdashboard.core.internal.guard.GuardedSource;
import io.agentdashboard.core.internal.replay.Replay;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request's view of the guarded sources. */
final class Request implements ViewRequest, EverySource, Background, AutoCloseable {

    private final List<DataSource> sources;
    private final Address address;
    private final Instant now;
    private final Executor executor;
    private final Snapshots snapshots = new Snapshots();
    private PathPattern pattern = new PathPattern(List.of());
    private @Nullable AnySession session;
    private @Nullable Run run;
    private @Nullable RunSource runSource;
    private @Nullable Replay replay;
    private @Nullable RunSource past;

    Request(List<DataSource> sources, Address address, Instant now, Executor executor) {
        this.executor = executor;
        this.sources = sources;
        this.address = address;

        this.now = now;
    }

    @Override
    public Instant now() {
        return replay == null || replay.at() == null
                ? now
                : requireNonNullElse(replay.at().at(), Session.NO_TIME);
    }

    @Override
    public Sensitivity clearance() {
        return address.clearance();
    }

    @Override
    public String pathValue(String name) {
        return pattern.value(name, address.segments());
    }

    @Override
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(address.parameters().get(name));
    }

    @Override
    public <S extends DataSource> List<S> sources(Class<S> capability) {
        return among(capability, chosen());
    }

    private Predicate<DataSource> chosen() {
        String wanted = parameter("source").orElse(null);
        if (wanted != null && sources.stream().noneMatch(source -> source.id().equals(wanted))) {
            throw ViewException.notFound("There is no source '" + wanted + "'. The sources are: "
                    + sources.stream().map(DataSource::id).collect(Collectors.joining(", ")) + ".");
        }
        return source -> wanted == null || source.id().equals(wanted);
    }

    @Override
    public <S extends DataSource> List<S> every(Class<S> capability) {
        return among(capability, source -> true);
    }

    private <S extends DataSource> List<S> among(Class<S> capability, Predicate<DataSource> wanted) {
        return sources.stream()
                .filter(source -> capability.isInstance(GuardedSource.unwrap(source)) && wanted.test(source))
                .map(source -> as(capability, source))
                .toList();
    }

    /** A stand-in has only public interfaces, and a snapshot need not be of its source's class. */
    private <S extends DataSource> S as(Class<S> capability, DataSource source) {
        DataSource snapshot = snapshots.of(source);
        return Stream.of(snapshot, GuardedSource.unwrap(snapshot), GuardedSource.unwrap(source))
                .filter(capability::isInstance)
                .map(capability::cast)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public <S extends DataSource> List<S> unpinned(Class<S> capability) {
        return sources.stream()
                .filter(chosen())
                .filter(capability::isInstance)
                .map(capability::cast)
                .toList();
    }

    @Override
    public Executor executor() {
        return executor;
    }

    @Override
    public <S extends DataSource> S source(Class<S> capability) {
        if (past != null) {
            return Optional.of(past)
                    .filter(capability::isInstance)
                    .map(capability::cast)
                    .orElseThrow(() -> ViewException.notFound("This source cannot show this page for the past."));
        }
        return sources(capability).stream()
                .filter(source -> session == null || source.id().equals(session.source()))
                .findFirst()
                .orElseThrow(() -> ViewException.notFound("No source has the data for this page."));
    }

    @Override
    public Run run() {
        if (run == null) {
            throw new IllegalStateException("Only a page of a run, below /sessions/{id}, has one");
        }
        return run;
    }

    @Override
    public void close() {
        snapshots.close();
    }

    /** Pages that share a path may name its variables differently. */
    void readPathBy(PathPattern chosen) {
        pattern = chosen;
    }

    /** From here on, the run and its source are as they stood at the moment that is asked for, if one is. */
    void rewind() {
        if (run != null && runSource != null && Replay.isAsked(this)) {
            replay = Replay.of(this, runSource, run);
            past = replay.rewind(runSource, run);
            run = past.run(run.id()).orElseThrow(() -> ViewException.notFound("The run had not started at that time."));
            session = Session.of(runSource, run, now());
        }
    }

    /** Empty if there is nothing to step through, or that cannot be read. */
    Optional<Replay> replay() {
        RunSource source = runSource;
        Run present = run;
        if (replay != null || source == null || present == null) {
            return Optional.ofNullable(replay);
        }
        return new SourceProblems()
                .attempt(source, () -> List.of(Replay.ofThePresent(source, present))).stream()
                        .filter(found -> found.moments().size() > 1)
                        .findFirst();
    }

    /** The time of the request, whatever moment it shows. */
    Instant arrival() {
        return now;
    }

    /** Finds the session in the address. If several have the id, the first of the preferred kind wins. */
    AnySession openSession(boolean preferLog) {
        String id = address.segments().get(1);
        SourceProblems problems = new SourceProblems();
        Optional<AnySession> found = preferLog
                ? findLog(id, problems).or(() -> findRun(id, new SourceProblems()))
                : findRun(id, problems).or(() -> findLog(id, problems));
        // "Not found" would be a guess while a source that may hold it is down.
        if (found.isEmpty() && !problems.list().isEmpty()) {
            throw new SourceException(problems.list().get(0).message());
        }
        session = found.orElseThrow(() -> ViewException.notFound("There is no session '" + id + "'."));
        return session;
    }

    private Optional<AnySession> findRun(String id, SourceProblems problems) {
        for (RunSource source : sources(RunSource.class)) {
            List<Run> found =
                    problems.attempt(source, () -> source.run(id).stream().toList());
            if (!found.isEmpty()) {
                run = found.get(0);
                runSource = source;
                return Optional.of(Session.of(source, run, now));
            }
        }
        return Optional.empty();
    }

    private Optional<AnySession> findLog(String id, SourceProblems problems) {
        return sources(EventLogSource.class).stream()
                .<AnySession>flatMap(source -> problems
                        .attempt(
                                source,
                                () -> source.log(id).map(log -> LogSession.of(source, log)).stream()
                                        .toList())
                        .stream())
                .findFirst();
    }

    Optional<AnySession> session() {
        return Optional.ofNullable(session).filter(found -> clearance().allows(Sensitivity.INTERNAL));
    }

    /** A snapshot of every source, whatever {@code ?source=} says; none for a caller who may not see runs. */
    List<DataSource> allSources() {
        return clearance().allows(Sensitivity.INTERNAL)
                ? sources.stream().map(snapshots::of).toList()
                : List.of();
    }
}
