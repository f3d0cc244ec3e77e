package io.agentdashboard.api;

import java.util.List;
import java.util.Optional;

/**
 * Lets the launcher open a kind of source. The launcher finds providers with {@link java.util.ServiceLoader}; an
 * application that embeds the dashboard needs none, and passes sources to the builder.
 */
public interface DataSourceProvider {

    /** The options that this provider adds to the command line. */
    List<Option> options();

    /**
     * Opens the sources that the settings name, or none if they name none.
     *
     * @throws IllegalArgumentException if a value is wrong; its message is shown to the user
     */
    List<DataSource> open(Settings settings);

    /** Opens the sources at this store's usual place. Called only when no source of any kind is named. */
    default List<DataSource> openDefaults(Settings settings) {
        return List.of();
    }

    /**
     * A command-line option that takes a value.
     *
     * @param name its name without the dashes, such as {@code jobs-url}
     * @param valueLabel its value in the help text, such as {@code URL}
     * @param description one sentence of help
     */
    record Option(String name, String valueLabel, String description) {}

    /** The values that the user gave. */
    @FunctionalInterface
    interface Settings {

        /** Every value of an option, in the order given. */
        List<String> values(String option);

        /** The last value of an option. */
        default Optional<String> value(String option) {
            return values(option).stream().reduce((first, second) -> second);
        }
    }
}
