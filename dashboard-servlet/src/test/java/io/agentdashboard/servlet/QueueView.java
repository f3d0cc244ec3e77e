package io.agentdashboard.servlet;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.api.view.ViewRequest;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A page as a plug-in would write it. */
public final class QueueView implements ViewModule {

    final AtomicInteger renderings = new AtomicInteger();

    /** The view model. */
    public record Model(int runCount, String newestTask, double load, Health.State state) {}

    @Override
    public String path() {
        return "/queue";
    }

    @Override
    public String title() {
        return "Queue";
    }

    @Override
    public String template() {
        return "queue";
    }

    @Override
    public Model model(ViewRequest request) {
        renderings.incrementAndGet();
        List<Run> runs = request.source(RunSource.class).runs(RunQuery.newest(100));
        return new Model(runs.size(), runs.get(0).task(), Double.NaN, Health.State.OK);
    }
}
