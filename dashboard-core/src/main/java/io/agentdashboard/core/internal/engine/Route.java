package io.agentdashboard.core.internal.engine;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.AnySession;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.guard.Guard;
import io.agentdashboard.core.internal.guard.GuardedSource;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/** A view module with its constant parts, read once so that no other page depends on its code. */
record Route(
        PathPattern pattern,
        String title,
        String template,
        Class<? extends DataSource> capability,
        OptionalInt menuOrder,
        Sensitivity sensitivity,
        ViewModule view,
        Guard guard) {

    static Route of(ViewModule view, Duration timeout) {
        return new Route(
                PathPattern.parse(view.path()),
                view.title(),
                view.template(),
                view.capability(),
                view.menuOrder(),
                view.sensitivity(),
                view,
                new Guard("The page '" + view.title() + "'", timeout));
    }

    /** A built-in page can only be slow through its sources, which have guards of their own. */
    Record model(ViewRequest request) {
        return requireNonNull(
                view instanceof BuiltInView
                        ? view.model(request)
                        : guard.call("model", () -> view.model(request), late -> {}));
    }

    boolean replays() {
        return view instanceof BuiltInView builtIn && builtIn.replays();
    }

    boolean claims(ViewRequest request) {
        return view instanceof BuiltInView builtIn && builtIn.claims(request);
    }

    boolean isServedBy(DataSource guarded) {
        return capability.isInstance(GuardedSource.unwrap(guarded));
    }

    /** A page that needs no particular capability exists even with no sources. */
    boolean isServedByAny(List<DataSource> sources) {
        return capability == DataSource.class || sources.stream().anyMatch(this::isServedBy);
    }

    boolean isForLogs() {
        return EventLogSource.class.isAssignableFrom(capability);
    }

    /** A tab that does not ask for logs may take it that its session is a run. */
    boolean suits(AnySession session) {
        return session instanceof LogSession
                ? isForLogs()
                : !isForLogs() || RunSource.class.isAssignableFrom(capability);
    }
}
