package io.agentdashboard.cli.internal;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.core.internal.guard.Guard;
import io.agentdashboard.core.internal.guard.GuardedSource;
import io.agentdashboard.servlet.DashboardServlet;
import java.io.IOException;
import java.time.Duration;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.server.handler.MovedContextHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** An embedded Jetty with the dashboard's servlet in it. */
final class WebServer implements AutoCloseable {

    private static final int MAX_THREADS = 32;

    private final Server server = new Server(new QueuedThreadPool(MAX_THREADS, 4));
    private final ServerConnector connector;
    private final ServerSettings settings;

    private WebServer(ServerSettings settings) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // Room for the servlet's own limit on URLs, whose refusal says more than Jetty's.
        http.setRequestHeaderSize(32 * 1024);
        // Scripts percent-encode ids, slashes and all. The servlet reads the raw path, and maps none to a file.
        http.setUriCompliance(UriCompliance.DEFAULT.with(
                "ids",
                UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
                UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
                UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS));
        this.settings = settings;
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(settings.host());
        connector.setPort(settings.port());
        server.addConnector(connector);
    }

    /** Takes the port at once, so that a busy one is reported before any other work is done. */
    static WebServer bind(ServerSettings settings) {
        WebServer server = new WebServer(settings);
        try {
            server.connector.open();
            return server;
        } catch (IOException e) {
            throw new Mistake("Cannot listen on port " + settings.port() + " of " + settings.host() + " ("
                    + requireNonNullElse(e.getCause(), e).getMessage()
                    + "). Choose another with --port; 0 picks a free one.");
        }
    }

    /** Returns only when the JVM is told to exit. The clean-up runs then, after the server has stopped. */
    void serveUntilExit(Dashboard dashboard, Runnable cleanUp) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            close();
            dashboard.close();
            cleanUp.run();
        }));
        ServletHolder servlet = new ServletHolder(new DashboardServlet(dashboard, settings.access()));
        servlet.setAsyncSupported(true);
        servlet.setInitOrder(0);
        ServletContextHandler context =
                new ServletContextHandler(settings.basePath().isEmpty() ? "/" : settings.basePath());
        context.getServletHandler().setDecodeAmbiguousURIs(true);
        context.addServlet(servlet, "/*");
        server.setHandler(context);
        if (!settings.basePath().isEmpty()) {
            MovedContextHandler elsewhere = new MovedContextHandler();
            elsewhere.setContextPath("/");
            elsewhere.setRedirectURI(settings.basePath() + "/");
            elsewhere.setDiscardPathInContext(true);
            server.setHandler(new ContextHandlerCollection(context, elsewhere));
        }
        LifeCycle.start(server);

        dashboard.sources().forEach(source -> reportTrouble(source, dashboard.timeout()));
        System.out.println("Dashboard listening on http://" + settings.host() + ":" + connector.getLocalPort()
                + settings.basePath());
        server.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
        connector.close();
    }

    /** Also spares the first visitor the wait for a source's first read. */
    private static void reportTrouble(DataSource source, Duration timeout) {
        try (Guard guard = new Guard("Source '" + source.id() + "'", timeout)) {
            SourceStatus status = SourceStatus.of(GuardedSource.wrap(source, source.id(), guard));
            if (status.state() != Health.State.OK && status.state() != Health.State.LOADING) {
                System.err.println(status.id() + ": " + status.detail());
            }
        }
    }
}
