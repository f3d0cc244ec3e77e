package io.agentdashboard.cli.internal;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.common.Standalone;
import io.agentdashboard.core.internal.engine.Address;
import io.agentdashboard.core.internal.engine.Engine;
import io.agentdashboard.core.internal.engine.Outcome;
import io.agentdashboard.servlet.internal.assets.Assets;
import io.agentdashboard.servlet.internal.render.Pages;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Reads pages without serving them, for a command that prints and exits. */
final class OneLook implements AutoCloseable {

    private static final Duration LONGEST_LOAD = Duration.ofMinutes(10);

    private final Dashboard dashboard;
    private final Engine engine;
    private final Thread onExit;

    /** Returns once every source has been read, or is known to be down. */
    OneLook(Dashboard dashboard) throws InterruptedException {
        this.dashboard = dashboard;
        this.engine = new Engine(dashboard.sources(), dashboard.views(), dashboard.timeout(), Clock.systemUTC());
        // So that Ctrl+C leaves no snapshot behind.
        this.onExit = new Thread(dashboard::close);
        Runtime.getRuntime().addShutdownHook(onExit);
        Instant deadline = Instant.now().plus(LONGEST_LOAD);
        for (DataSource source : engine.sources()) {
            while (SourceStatus.of(source).state() == Health.State.LOADING) {
                if (Instant.now().isAfter(deadline)) {
                    throw new Mistake("The source '" + source.id() + "' is still being read after "
                            + LONGEST_LOAD.toMinutes() + " minutes.");
                }
                Thread.sleep(100);
            }
        }
    }

    /** The view model of a built-in page, with every clearance. */
    <M> M model(Class<M> type, Map<String, String> parameters, String... path) {
        try (Engine.Visit visit = engine.visit(new Address(List.of(path), parameters, Sensitivity.RESTRICTED))) {
            if (visit.outcome() instanceof Outcome.Failed failed) {
                throw new Mistake(failed.message());
            }
            Record model = ((Outcome.Shown) visit.outcome()).model();
            if (!type.isInstance(model)) {
                throw new Mistake("A plug-in has taken the place of the page '" + path[path.length - 1]
                        + "', which this command needs.");
            }
            return type.cast(model);
        }
    }

    String document(Standalone model, String template) {
        return new Pages(dashboard, new Assets(dashboard.views())).document(template, model);
    }

    @Override
    public void close() {
        engine.close();
        dashboard.close();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }
}
