package io.agentdashboard.core.internal.common;

import org.jspecify.annotations.Nullable;

/** The view model of a form. With its input missing it is still a page, but its JSON twin is an error. */
public interface MayLackInput {

    @Nullable
    MissingInput missing();
}
