package io.agentdashboard.servlet.internal.access;

import io.agentdashboard.api.Sensitivity;
import java.util.function.BooleanSupplier;

/**
 * A caller who has been let in.
 *
 * @param name tells callers apart for rate limits
 * @param welcome whether they still may look; a login can end while its stream is open
 */
public record Visitor(String name, Sensitivity clearance, BooleanSupplier welcome) {

    public static Visitor of(String name, Sensitivity clearance) {
        return new Visitor(name, clearance, () -> true);
    }
}
