package io.agentdashboard.servlet;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.core.Dashboard;
import io.agentdashboard.servlet.internal.Router;
import io.agentdashboard.servlet.internal.live.StreamLimits;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Serves a {@link Dashboard}: its pages, their JSON twins and their live updates. Map it to a path that ends in
 * {@code /*}, with async support. It closes the dashboard when it is destroyed.
 *
 * <pre>{@code
 * var registration = context.addServlet("agents", new DashboardServlet(dashboard));
 * registration.setAsyncSupported(true);
 * registration.addMapping("/agents/*");
 * }</pre>
 */
public final class DashboardServlet extends HttpServlet {

    private static final String FACTORY = "factory";

    private transient @Nullable Dashboard dashboard;
    private transient Access access = Access.local();
    private transient volatile @Nullable Router router;

    /** For {@code web.xml}, where the init parameter {@code factory} names a {@link DashboardFactory}. */
    public DashboardServlet() {}

    /** Serves callers on this machine only. */
    public DashboardServlet(Dashboard dashboard) {
        this(dashboard, Access.local());
    }

    public DashboardServlet(Dashboard dashboard, Access access) {
        this.dashboard = requireNonNull(dashboard, "dashboard");
        this.access = requireNonNull(access, "access");
    }

    @Override
    public void init() throws ServletException {
        if (dashboard == null) {
            DashboardFactory factory = factory(getServletConfig());
            access = factory.access(getServletConfig());
            dashboard = factory.dashboard(getServletConfig());
        }
        router = new Router(
                dashboard, access.rules(), StreamLimits.of(access.rules().maxStreams()));
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        requireNonNull(router, "The container has not initialised the servlet").serve(request, response);
    }

    /**
     * Ends the event streams and accepts no more; open pages poll from then on. Call it when a graceful shutdown
     * begins, which would otherwise wait for them as for any unfinished request.
     */
    public void endStreams() {
        Router running = router;
        if (running != null) {
            running.endStreams();
        }
    }

    @Override
    public void destroy() {
        Router running = router;
        if (running != null) {
            running.close();
        }
        if (dashboard != null) {
            dashboard.close();
        }
    }

    private static DashboardFactory factory(ServletConfig config) throws ServletException {
        String name = config.getInitParameter(FACTORY);
        if (name == null) {
            throw new ServletException("DashboardServlet has no dashboard."
                    + " Pass one to its constructor, or name a DashboardFactory class in the init parameter '" + FACTORY
                    + "'.");
        }
        try {
            return Class.forName(name.strip(), true, Thread.currentThread().getContextClassLoader())
                    .asSubclass(DashboardFactory.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new ServletException(
                    "The init parameter '" + FACTORY
                            + "' must name a public DashboardFactory with a public"
                            + " constructor without parameters, which "
                            + name + " is not.",
                    e);
        }
    }
}
