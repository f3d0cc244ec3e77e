package io.agentdashboard.core.internal.engine;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.view.ViewModule;
import java.util.List;

/** A view module with its parsed path. */
record Route(PathPattern pattern, ViewModule view) {

    boolean isServedBy(DataSource source) {
        return view.capability().isInstance(source);
    }

    /** A page that needs no particular capability exists even with no sources. */
    boolean isServedByAny(List<DataSource> sources) {
        return view.capability() == DataSource.class || sources.stream().anyMatch(this::isServedBy);
    }
}
