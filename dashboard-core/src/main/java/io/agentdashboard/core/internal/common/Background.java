package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.DataSource;
import java.util.List;
import java.util.concurrent.Executor;

/** A request that lets work go on after it has been answered. */
public interface Background {

    /** The sources themselves, as the request's snapshots end with it. */
    <S extends DataSource> List<S> unpinned(Class<S> capability);

    /** Its threads end with the dashboard. */
    Executor executor();
}
