package io.agentdashboard.api.service;

import io.agentdashboard.api.DataSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The capability of describing a running service. It gets a page at {@code /services/<id>}, with a tab for each
 * section.
 */
public interface ServiceSource extends DataSource {

    /** The titles of the tabs, such as {@code Health}; at least one. Constant. */
    List<String> sections();

    /**
     * The panels of a section. One that cannot be read should be {@link Panel#failed}, so that it costs no other.
     *
     * @param section one of {@link #sections()}
     * @param item null, or what a {@link Cell#leadingTo cell} leads to; it is outside text, straight from a URL
     */
    List<Panel> panels(String section, @Nullable String item);

    /** What needs attention although the service runs. Home shows it, so it must be cheap. */
    default List<Warning> warnings() {
        return List.of();
    }

    /**
     * Something that needs attention.
     *
     * @param kind a name for scripts, such as {@code dead_jobs}
     * @param count how many things it is about, such as jobs
     * @param message one sentence with the numbers, and no stored content
     * @param section where the evidence is
     */
    record Warning(String kind, long count, String message, String section) {}
}
