package io.agentdashboard.api;

import java.util.Locale;

/**
 * A setting of the launcher. One named {@code jobs-url} is read from the flag {@code --jobs-url}, else from the
 * variable {@code DASHBOARD_JOBS_URL}, else from the key {@code jobs_url} of the configuration file.
 *
 * @param name in lower case, with dashes
 * @param kind what its values are
 * @param valueLabel its value in the help text, such as {@code URL}
 * @param description one sentence of help
 * @param variable the environment variable that sets it
 */
public record Option(String name, Kind kind, String valueLabel, String description, String variable) {

    /** What an option's values are. */
    public enum Kind {
        TEXT,
        /** A relative one in the configuration file is resolved against that file's folder. */
        PATH,
        /** It has no flag, since other users can read a command line. */
        SECRET
    }

    public Option {
        if (!name.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException("An option's name is lower case with dashes, unlike '" + name + "'.");
        }
    }

    public static Option text(String name, String valueLabel, String description) {
        return of(name, Kind.TEXT, valueLabel, description);
    }

    public static Option path(String name, String valueLabel, String description) {
        return of(name, Kind.PATH, valueLabel, description);
    }

    public static Option secret(String name, String description) {
        return of(name, Kind.SECRET, "", description);
    }

    /** The same option, read from a variable that is already customary for the store. */
    public Option withVariable(String variable) {
        return new Option(name, kind, valueLabel, description, variable);
    }

    private static Option of(String name, Kind kind, String valueLabel, String description) {
        return new Option(
                name,
                kind,
                valueLabel,
                description,
                "DASHBOARD_" + name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
