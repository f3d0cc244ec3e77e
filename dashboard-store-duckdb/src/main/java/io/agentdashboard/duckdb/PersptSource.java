package io.agentdashboard.duckdb;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.call.Price;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.decision.DecisionSource;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergySource;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.run.ReplaySource;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.run.TimelineSource;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import io.agentdashboard.api.sandbox.SandboxSource;
import io.agentdashboard.duckdb.internal.classic.ClassicRun;
import io.agentdashboard.duckdb.internal.ledger.LedgerRun;
import io.agentdashboard.duckdb.internal.perspt.Past;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Sessions;
import io.agentdashboard.duckdb.internal.perspt.Store;
import io.agentdashboard.duckdb.internal.sandbox.SandboxFolders;
import io.agentdashboard.duckdb.internal.snapshot.Lease;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** perspt's runs as the dashboard's capabilities. Subclasses say which view of the database each call reads. */
abstract class PersptSource
        implements EnergySource, ModelCallSource, SandboxSource, DecisionSource, TimelineSource, ReplaySource {

    /** What perspt itself charges for any model. */
    private static final Price FLAT_RATE = new Price("perspt's flat rate", 10, 30);

    /** Larger batches are an export's, which reads each only once. */
    private static final int MAX_REMEMBERED_CALLS = 2000;

    final SandboxFolders folders;

    PersptSource(SandboxFolders folders) {
        this.folders = folders;
    }

    abstract <T> T read(Function<Lease, T> reader);

    Store store(Lease lease) {
        return new Store(lease.database());
    }

    @Override
    public Health health() {
        return read(Lease::health);
    }

    @Override
    public List<Run> runs(RunQuery query) {
        return withStore(store -> store.remember(snapshot -> new Sessions(snapshot).page(query), "runs", query));
    }

    @Override
    public Optional<Run> run(String runId) {
        return withStore(store -> store.session(runId).map(Sessions.Session::run));
    }

    @Override
    public TaskGraph tasks(String runId) {
        return remember(runId, RunReader::tasks, "tasks");
    }

    @Override
    public List<Activity> activity(String runId, @Nullable String nodeId, int limit) {
        return remember(runId, run -> run.activity(nodeId, limit), "activity", nodeId, limit);
    }

    @Override
    public Optional<Budget> budget(String runId) {
        return remember(runId, RunReader::budget, "budget");
    }

    @Override
    public Optional<Charter> charter(String runId) {
        return ask(runId, RunReader::charter);
    }

    @Override
    public Optional<Integrity> integrity(String runId) {
        return ask(runId, RunReader::integrity);
    }

    @Override
    public List<EnergyReading> energy(String runId, String nodeId, int before, int limit) {
        return remember(runId, run -> run.energy(nodeId, before, limit), "energy", nodeId, before, limit);
    }

    @Override
    public Optional<EnergyThreshold> energyThreshold(String runId) {
        return ask(runId, RunReader::energyThreshold);
    }

    @Override
    public List<Moment> moments(String runId) {
        return withStore(store -> store.remember(
                snapshot -> snapshot.session(runId)
                        .map(session -> Past.moments(snapshot, session))
                        .orElse(List.of()),
                "moments",
                runId));
    }

    @Override
    public RunSource asOf(String runId, Moment moment) {
        // Nothing has changed since the last moment, so even rows with no time belong to it.
        List<Moment> moments = moments(runId);
        if (!moments.isEmpty() && moment.compareTo(moments.get(moments.size() - 1)) >= 0) {
            return this;
        }
        return new PastSource(this, withStore(store -> new Past(store, runId, moment)));
    }

    @Override
    public Timeline timeline(String runId) {
        return remember(runId, RunReader::timeline, "timeline");
    }

    @Override
    public List<ModelCall> calls(CallFilter filter, @Nullable String after, int limit) {
        Function<RunReader, List<ModelCall>> page = run -> run.calls().page(filter, after, limit);
        return limit > MAX_REMEMBERED_CALLS
                ? ask(filter.runId(), page)
                : remember(filter.runId(), page, "calls", filter, after, limit);
    }

    @Override
    public CallSummary callSummary(CallFilter filter) {
        return remember(filter.runId(), run -> run.calls().summary(filter), "call summary", filter);
    }

    @Override
    public Optional<ModelCall> call(String runId, String callId) {
        return ask(runId, run -> run.calls().find(callId));
    }

    @Override
    public Optional<CallText> callText(String runId, String callId, CallText.Part part, int maxCharacters) {
        return ask(runId, run -> run.calls().text(callId, part, maxCharacters));
    }

    @Override
    public Optional<Price> defaultPrice() {
        return Optional.of(FLAT_RATE);
    }

    @Override
    public Map<Decision.Kind, Long> decisionCounts(String runId, @Nullable String nodeId) {
        return remember(runId, run -> run.decisions().counts(nodeId), "decision counts", nodeId);
    }

    @Override
    public List<Decision> decisions(
            String runId, Decision.Kind kind, @Nullable String nodeId, @Nullable String after, int limit) {
        return remember(
                runId,
                run -> run.decisions().page(kind, nodeId, after, limit),
                "decisions",
                kind,
                nodeId,
                after,
                limit);
    }

    @Override
    public List<Sandbox> sandboxes(String runId, @Nullable String after, int limit) {
        return remember(runId, run -> run.changes().page(after, limit), "sandboxes", after, limit);
    }

    @Override
    public Optional<Sandbox> sandbox(String runId, String sandboxId) {
        return remember(runId, run -> run.changes().find(sandboxId), "sandbox", sandboxId);
    }

    @Override
    public SandboxFiles files(String runId, String sandboxId) {
        return withOpenSandbox(runId, sandboxId)
                .map(run -> folders.files(run, sandboxId))
                .orElseGet(() -> remember(runId, run -> run.changes().files(sandboxId), "files", sandboxId));
    }

    @Override
    public Optional<FileVersions> file(String runId, String sandboxId, String path) {
        return withOpenSandbox(runId, sandboxId)
                .map(run -> folders.file(run, sandboxId, path))
                .orElseGet(() -> ask(runId, run -> run.changes().file(sandboxId, path)));
    }

    /** The run, if the database knows this sandbox and says that it is still on disk. No other id leads to a file. */
    private Optional<Run> withOpenSandbox(String runId, String sandboxId) {
        return sandbox(runId, sandboxId)
                .filter(sandbox -> sandbox.state() == Sandbox.State.ACTIVE)
                .flatMap(sandbox -> run(runId));
    }

    private <T> T withStore(Function<Store, T> question) {
        return read(lease -> question.apply(store(lease)));
    }

    private <T> T ask(String runId, Function<RunReader, T> question) {
        return withStore(store -> question.apply(reader(store, runId)));
    }

    private <T> T remember(String runId, Function<RunReader, T> question, @Nullable Object... key) {
        return withStore(store ->
                store.remember(snapshot -> question.apply(reader(snapshot, runId)), runId, Arrays.asList(key)));
    }

    /** One file can hold sessions of both storage generations. */
    private static RunReader reader(Store store, String runId) {
        return store.session(runId).filter(Sessions.Session::ledger).isPresent()
                ? new LedgerRun(store, runId)
                : new ClassicRun(store, runId);
    }
}
