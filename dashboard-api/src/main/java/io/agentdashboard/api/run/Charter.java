package io.agentdashboard.api.run;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The bounds that an agent set itself before planning.
 *
 * @param scope what the work covers
 * @param maxModules the most modules it may add
 * @param maxFiles the most files it may touch
 * @param maxRevisions the most changes of plan
 * @param language the language that it must keep to
 */
public record Charter(
        String scope,
        @Nullable Integer maxModules,
        @Nullable Integer maxFiles,
        @Nullable Integer maxRevisions,
        @Nullable String language) {

    public Charter {
        requireNonNull(scope, "scope");
    }
}
