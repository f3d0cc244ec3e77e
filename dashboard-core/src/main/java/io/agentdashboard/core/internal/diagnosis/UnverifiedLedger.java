package io.agentdashboard.core.internal.diagnosis;

import java.util.List;

/** A run that is stored as a chain of at least so many events does not verify. */
final class UnverifiedLedger extends Rule<RunCase> {

    UnverifiedLedger() {
        super(BrokenChain.KIND, 1, 1);
    }

    @Override
    List<Finding> check(RunCase run, double threshold) {
        return run
                .source
                .integrity(run.id())
                .filter(chain -> chain.problem() != null && chain.events() >= threshold)
                .map(chain -> run.finding(
                        kind,
                        chain.broken() ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                        "The run's ledger is not verified. " + chain.problem(),
                        run.link()))
                .stream()
                .toList();
    }
}
