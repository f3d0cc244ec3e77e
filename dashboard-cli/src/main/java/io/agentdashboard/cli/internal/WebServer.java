package io.agentdashboard.cli.internal;

import io.agentdashboard.core.Dashboard;
import io.agentdashboard.servlet.DashboardServlet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.server.handler.MovedContextHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** An embedded Jetty with the dashboard's servlet in it. */
final class WebServer implements AutoCloseable {

    private static final int MAX_THREADS = 32;

    /** Room for every viewer to connect again at once after a restart. */
    private static final int BACKLOG = 1024;

    private final ServerSettings settings;
    private final ServerSocketChannel port;
    private volatile @Nullable Server server;

    private WebServer(ServerSettings settings) throws IOException {
        this.settings = settings;
        this.port = ServerSocketChannel.open();
    }

    /** Takes the port at once, so that a busy one is reported before any other work is done. */
    static WebServer bind(ServerSettings settings) {
        try {
            WebServer server = new WebServer(settings);
            server.port.socket().bind(new InetSocketAddress(settings.host(), settings.port()), BACKLOG);
            return server;
        } catch (IOException e) {
            throw new Mistake("Cannot listen on port " + settings.port() + " of " + settings.host() + " ("
                    + e.getMessage() + "). Choose another with --port; 0 picks a free one.");
        }
    }

    /** Returns only when the JVM is told to exit. The clean-up runs then, after the server has stopped. */
    void serveUntilExit(Dashboard dashboard, Runnable cleanUp) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            close();
            dashboard.close();
            cleanUp.run();
        }));
        FirstLook firstLook = new FirstLook(dashboard);
        Server jetty = new Server(new QueuedThreadPool(MAX_THREADS, 4));
        jetty.addConnector(connector(jetty));
        jetty.setHandler(handler(dashboard));
        server = jetty;
        LifeCycle.start(jetty);
        firstLook.report();
        System.out.println("Dashboard listening on http://" + settings.host() + ":"
                + port.socket().getLocalPort() + settings.basePath());
        jetty.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
        try {
            port.close();
        } catch (IOException ignored) {
            // The process is ending.
        }
    }

    private ServerConnector connector(Server jetty) {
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
        ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        try {
            connector.open(port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }

    private Handler handler(Dashboard dashboard) {
        ServletHolder servlet = new ServletHolder(new DashboardServlet(dashboard, settings.access()));
        servlet.setAsyncSupported(true);
        servlet.setInitOrder(0);
        ServletContextHandler context =
                new ServletContextHandler(settings.basePath().isEmpty() ? "/" : settings.basePath());
        context.getServletHandler().setDecodeAmbiguousURIs(true);
        context.addServlet(servlet, "/*");
        if (settings.basePath().isEmpty()) {
            return context;
        }
        MovedContextHandler elsewhere = new MovedContextHandler();
        elsewhere.setContextPath("/");
        elsewhere.setRedirectURI(settings.basePath() + "/");
        elsewhere.setDiscardPathInContext(true);
        return new ContextHandlerCollection(context, elsewhere);
    }
}
