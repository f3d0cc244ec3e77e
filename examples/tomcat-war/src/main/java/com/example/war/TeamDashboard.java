package com.example.war;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.duckdb.DuckDbSource;
import io.agentdashboard.servlet.Access;
import io.agentdashboard.servlet.AccessPolicy;
import io.agentdashboard.servlet.DashboardServlet;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.file.Path;
import java.util.Optional;

/** Mounts a second dashboard from code, for those whom the container has logged in. */
public final class TeamDashboard implements ServletContextListener {

    @Override
    public void contextInitialized(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        Path database = Path.of(context.getInitParameter("database"));

        Access access = Access.builder()
                .policy(TeamDashboard::admit)
                .allowHost("ops.example.com")
                .build();

        Dashboard dashboard =
                Dashboard.builder().source(DuckDbSource.watch(database)).build();
        var servlet = context.addServlet("team", new DashboardServlet(dashboard, access));
        servlet.setAsyncSupported(true);
        servlet.addMapping("/team/*");
    }

    private static Optional<AccessPolicy.Caller> admit(HttpServletRequest request) {
        if (!request.isUserInRole("team")) {
            return Optional.empty();
        }
        Sensitivity clearance = request.isUserInRole("admin") ? Sensitivity.RESTRICTED : Sensitivity.INTERNAL;
        return Optional.of(new AccessPolicy.Caller(request.getRemoteUser(), clearance));
    }
}
