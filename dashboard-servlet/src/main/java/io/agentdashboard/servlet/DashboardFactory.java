package io.agentdashboard.servlet;

import io.agentdashboard.core.Dashboard;
import jakarta.servlet.ServletConfig;

/**
 * Sets up a {@link DashboardServlet} that is declared in {@code web.xml}. Name the class in the servlet's init
 * parameter {@code factory}; any other init parameter is yours to define.
 */
@FunctionalInterface
public interface DashboardFactory {

    /** Called once, when the servlet starts. */
    Dashboard dashboard(ServletConfig config);

    /** Who may look. By default, callers on this machine. */
    default Access access(ServletConfig config) {
        return Access.local();
    }
}
