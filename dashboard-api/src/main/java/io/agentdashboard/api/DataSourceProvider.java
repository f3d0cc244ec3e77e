package io.agentdashboard.api;

import java.util.List;
import java.util.Optional;

/**
 * Lets the launcher open a kind of source. The launcher finds providers with {@link java.util.ServiceLoader}; an
 * application that embeds the dashboard needs none, and passes sources to the builder.
 */
public interface DataSourceProvider {

    /** The options that this provider adds to the launcher. */
    default List<Option> options() {
        return List.of();
    }

    /**
     * Opens the sources that the settings name, or none if they name none.
     *
     * @throws IllegalArgumentException if a value is wrong; the launcher prints its message and exits
     */
    List<DataSource> open(Settings settings);

    /** Opens the sources at this store's usual place. Called only when no source of any kind is named. */
    default List<DataSource> openDefaults(Settings settings) {
        return List.of();
    }

    /**
     * Opens sources that add to the others, whether those were named or are the usual ones. Unlike those of
     * {@link #open}, they do not displace the usual ones.
     *
     * @throws IllegalArgumentException if a value is wrong; the launcher prints its message and exits
     */
    default List<DataSource> openCompanions(Settings settings) {
        return List.of();
    }

    /** The values that the user gave. */
    @FunctionalInterface
    interface Settings {

        /** Every value of an option, in the order given. */
        List<String> values(String option);

        /** Whether an option's value comes from the environment, where it may have been set for another program. */
        default boolean isFromEnvironment(String option) {
            return false;
        }

        /** The last value of an option. */
        default Optional<String> value(String option) {
            return values(option).stream().reduce((first, second) -> second);
        }
    }
}
