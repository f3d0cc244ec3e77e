package io.agentdashboard.cli.internal;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Health;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.SourceStatus;
import io.agentdashboard.servlet.DashboardServlet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** An embedded Jetty with the dashboard's servlet in it. */
final class WebServer implements AutoCloseable {

    private static final int MAX_THREADS = 32;

    private final Server server = new Server(new QueuedThreadPool(MAX_THREADS, 4));
    private final ServerConnector connector;
    private final String host;

    private WebServer(String host, int port) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // Scripts percent-encode ids, slashes and all. The servlet reads the raw path, and maps none to a file.
        http.setUriCompliance(UriCompliance.DEFAULT.with(
                "ids",
                UriCompliance.Violation.AMBIGUOUS_PATH_SEPARATOR,
                UriCompliance.Violation.AMBIGUOUS_PATH_ENCODING,
                UriCompliance.Violation.SUSPICIOUS_PATH_CHARACTERS));
        this.host = host;
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(host);
        connector.setPort(port);
        server.addConnector(connector);
    }

    /** Takes the port at once, so that a busy one is reported before any other work is done. */
    static WebServer bind(String host, int port) {
        if (port < 0 || port > 65_535) {
            throw new Mistake("The port must be from 0 to 65535, but is " + port + ".");
        }
        try {
            if (!InetAddress.getByName(host).isLoopbackAddress()) {
                throw new Mistake(
                        "--host " + host + " would show the agent's work to the network. Use a loopback address.");
            }
            WebServer server = new WebServer(host, port);
            server.connector.open();
            return server;
        } catch (UnknownHostException e) {
            throw new Mistake("The host '" + host + "' is unknown. Give --host an address of this machine.");
        } catch (IOException e) {
            String cause = requireNonNullElse(e.getCause(), e).getMessage();
            throw new Mistake("Cannot listen on port " + port + " of " + host + " (" + cause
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
        ServletHolder servlet = new ServletHolder(new DashboardServlet(dashboard));
        servlet.setAsyncSupported(true);
        servlet.setInitOrder(0);
        ServletContextHandler context = new ServletContextHandler();
        context.getServletHandler().setDecodeAmbiguousURIs(true);
        context.addServlet(servlet, "/*");
        server.setHandler(context);
        LifeCycle.start(server);

        dashboard.sources().stream()
                .map(SourceStatus::of)
                .filter(source -> source.state() != Health.State.OK)
                .forEach(source -> System.err.println(source.id() + ": " + source.detail()));
        System.out.println("Dashboard listening on http://"
                + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + connector.getLocalPort());
        server.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
        connector.close();
    }
}
