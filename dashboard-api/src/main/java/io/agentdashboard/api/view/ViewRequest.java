package io.agentdashboard.api.view;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.run.Run;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link ViewModule} may know. The sources that it hands out are {@link DataSource#snapshot() snapshots},
 * good until the view model is built. The dashboard implements this interface; plug-ins do not.
 */
public interface ViewRequest {

    /** The time of the request. */
    Instant now();

    /** The most sensitive content that the caller may see. A page must leave out anything above it. */
    Sensitivity clearance();

    /** The text that matched {@code {name}} in the module's path. */
    String pathValue(String name);

    /** A query parameter, unless it is missing or empty. */
    Optional<String> parameter(String name);

    /**
     * A query parameter that is a whole number.
     *
     * @throws ViewException if it is given, but is not a whole number from {@code min} to {@code max}
     */
    default int intParameter(String name, int fallback, int min, int max) {
        String text = parameter(name).orElse(null);
        if (text == null) {
            return fallback;
        }
        long value = text.matches("-?[0-9]{1,18}") ? Long.parseLong(text) : Long.MIN_VALUE;
        if (value < min || value > max) {
            throw ViewException.badRequest(name + " must be a whole number from " + min + " to " + max + ".");
        }
        return (int) value;
    }

    /**
     * Every source with a capability, or only the one that {@code ?source=} names. The capability may be an interface
     * or a class of your own.
     */
    <S extends DataSource> List<S> sources(Class<S> capability);

    /**
     * The one source to read: on a session's page the source of that session, elsewhere the first of
     * {@link #sources}.
     *
     * @throws ViewException if there is none with this capability
     */
    <S extends DataSource> S source(Class<S> capability);

    /**
     * The run that a session's page is about.
     *
     * @throws IllegalStateException on any other page
     */
    Run run();
}
