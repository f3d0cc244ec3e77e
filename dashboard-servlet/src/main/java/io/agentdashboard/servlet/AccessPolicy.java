package io.agentdashboard.servlet;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Sensitivity;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;

/**
 * Lets an application use its own login and roles. It is asked on the container's thread, for every page, JSON twin,
 * download and event stream; an open stream is ended and asked about again every five minutes. Must be thread-safe.
 */
@FunctionalInterface
public interface AccessPolicy {

    /** Who is asking, or empty to refuse them. A policy that throws refuses. */
    Optional<Caller> admit(HttpServletRequest request);

    /**
     * Somebody who may enter.
     *
     * @param name tells callers apart for rate limits
     * @param clearance the most sensitive content that they may see
     */
    record Caller(String name, Sensitivity clearance) {

        public Caller {
            requireNonNull(name, "name");
            requireNonNull(clearance, "clearance");
        }
    }
}
