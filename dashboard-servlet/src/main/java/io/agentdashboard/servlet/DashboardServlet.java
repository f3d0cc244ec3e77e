package io.agentdashboard.servlet;

import io.agentdashboard.core.Dashboard;
import io.agentdashboard.servlet.internal.Router;
import io.agentdashboard.servlet.internal.live.StreamLimits;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Serves a {@link Dashboard}: its pages, their JSON twins and their live updates. Map it to a path that ends in
 * {@code /*}, with async support.
 *
 * <pre>{@code
 * var registration = context.addServlet("agents", new DashboardServlet(dashboard));
 * registration.setAsyncSupported(true);
 * registration.addMapping("/agents/*");
 * }</pre>
 */
public final class DashboardServlet extends HttpServlet {

    private final transient Dashboard dashboard;
    private final transient Router router;

    /** The servlet closes the dashboard when it is destroyed. */
    public DashboardServlet(Dashboard dashboard) {
        this.dashboard = dashboard;
        this.router = new Router(dashboard, StreamLimits.DEFAULT);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        router.serve(request, response);
    }

    @Override
    public void destroy() {
        router.close();
        dashboard.close();
    }
}
