package io.agentdashboard.core.internal.common;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.view.ViewRequest;
import java.util.List;

/** A request that can also give the sources that {@code ?source=} leaves out, for a page that joins several kinds. */
public interface EverySource {

    <S extends DataSource> List<S> every(Class<S> capability);

    static <S extends DataSource> List<S> with(ViewRequest request, Class<S> capability) {
        return request instanceof EverySource all ? all.every(capability) : request.sources(capability);
    }
}
