package io.agentdashboard.duckdb.internal.ledger;

import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.duckdb.internal.perspt.Feeds;
import io.agentdashboard.duckdb.internal.perspt.RowIds;
import io.agentdashboard.duckdb.internal.perspt.RunReader;
import io.agentdashboard.duckdb.internal.perspt.Store;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session in the ledger tables. */
public final class LedgerRun implements RunReader, RunReader.Decisions {

    private final Store store;
    private final String runId;
    private final Ledger ledger;

    public LedgerRun(Store store, String runId) {
        this.store = store;
        this.runId = runId;
        this.ledger = Ledger.of(store, runId);
    }

    static <T> Stream<T> newestFirst(List<T> oldestFirst) {
        return IntStream.range(0, oldestFirst.size()).mapToObj(i -> oldestFirst.get(oldestFirst.size() - 1 - i));
    }

    @Override
    public TaskGraph tasks() {
        return new LedgerGraph(ledger).read();
    }

    @Override
    public List<Activity> activity(@Nullable String nodeId, int limit) {
        Stream<Activity> entries = newestFirst(ledger.activity)
                .filter(entry -> nodeId == null || nodeId.equals(entry.nodeId()))
                .limit(limit);
        return nodeId != null
                ? entries.toList()
                : Feeds.framed(store.session(runId).orElseThrow().run(), entries).stream()
                        .limit(limit)
                        .toList();
    }

    /** There is no budget for the session as a whole, only each node's turns and rejections. */
    @Override
    public Optional<Budget> budget() {
        return Optional.of(new Budget(
                new Budget.Allowance(ledger.dispatches, null),
                new Budget.Allowance(null, null),
                new Budget.Allowance(ledger.replans, null),
                ledger.remaining));
    }

    @Override
    public Optional<Charter> charter() {
        return Optional.empty();
    }

    @Override
    public Optional<Integrity> integrity() {
        return Optional.of(ledger.integrity());
    }

    @Override
    public List<EnergyReading> energy(String nodeId, int before, int limit) {
        List<EnergyReading> all = ledger.energy.getOrDefault(nodeId, List.of());
        int end = Math.max(0, Math.min(all.size(), before - 1));
        return List.copyOf(all.subList(Math.max(0, end - limit), end));
    }

    @Override
    public Optional<EnergyThreshold> energyThreshold() {
        return Optional.empty();
    }

    @Override
    public Timeline timeline() {
        return new Timeline(
                List.of(),
                List.of(),
                List.of("This run is in perspt's ledger format, whose events have no times."
                        + " The Overview lists them in order."));
    }

    @Override
    public Calls calls() {
        return new LedgerTurns(store, runId, ledger);
    }

    @Override
    public Decisions decisions() {
        return this;
    }

    @Override
    public Changes changes() {
        return new LedgerCheckpoints(store, ledger.checkpoints);
    }

    @Override
    public Map<Decision.Kind, Long> counts(@Nullable String nodeId) {
        return decisionsOf(nodeId).collect(Collectors.groupingBy(Ledger.Decided::kind, Collectors.counting()));
    }

    @Override
    public List<Decision> page(Decision.Kind kind, @Nullable String nodeId, @Nullable String after, int limit) {
        long bound = RowIds.bound(after);
        return decisionsOf(nodeId)
                .filter(decided -> decided.kind() == kind && decided.sequence() < bound)
                .limit(limit)
                .map(Ledger.Decided::decision)
                .toList();
    }

    private Stream<Ledger.Decided> decisionsOf(@Nullable String nodeId) {
        return newestFirst(ledger.decisions)
                .filter(decided ->
                        nodeId == null || nodeId.equals(decided.decision().nodeId()));
    }
}
