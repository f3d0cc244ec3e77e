package io.agentdashboard.api.view;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import java.util.OptionalInt;

/**
 * A page. Its one view model feeds the HTML, the live updates and the JSON twin under {@code /api}. The built-in
 * pages implement this same interface. Implementations must be thread-safe.
 */
public interface ViewModule {

    /**
     * Where the page lives below the mount, such as {@code /queue}. A segment in braces matches any text. A path that
     * starts with {@code /sessions/{id}} is a tab of each session whose source has the {@link #capability()}.
     */
    String path();

    /** The page's name in the menu and in the browser's tab. */
    String title();

    /**
     * The name of the page's Freemarker template. {@code queue} stands for the resource
     * {@code agent-dashboard/templates/queue.ftlh}, found with this module's class loader.
     */
    String template();

    /**
     * Builds the view model. The template sees it as {@code model}, so it must be a public record. Its components
     * make the JSON twin; its other methods serve the template alone. A {@link Download} is sent as a file instead.
     *
     * @throws ViewException if the request asks for something that is malformed or does not exist
     */
    Record model(ViewRequest request);

    /** What a source must implement for this page to exist. */
    default Class<? extends DataSource> capability() {
        return DataSource.class;
    }

    /** The page's place in the menu, lowest first, or empty to leave it out. Built-in pages stay below 1000. */
    default OptionalInt menuOrder() {
        return OptionalInt.of(1000);
    }

    /** The clearance that a caller needs. For others the page is not in the menu, and is refused. */
    default Sensitivity sensitivity() {
        return Sensitivity.INTERNAL;
    }
}
