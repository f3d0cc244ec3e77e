package io.agentdashboard.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServlet;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.ConnectionMetaData;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;

/** A Jetty on loopback with one servlet below {@code /app/agents}, and a client for it. */
final class Host implements AutoCloseable {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

    /** A request with this header is made to seem to come from that address. */
    static final String CALLER = "Test-Caller";

    Host(HttpServlet servlet) {
        ServletContextHandler context = new ServletContextHandler("/app");
        ServletHolder holder = new ServletHolder(servlet);
        holder.setAsyncSupported(true);
        context.addServlet(holder, "/agents/*");
        server.getConnectors()[0]
                .getConnectionFactory(HttpConnectionFactory.class)
                .getHttpConfiguration()
                .addCustomizer(Host::relocate);
        server.setHandler(context);
        LifeCycle.start(server);
    }

    URI uri(String path) {
        return URI.create("http://127.0.0.1:" + server.getURI().getPort() + "/app/agents" + path);
    }

    HttpResponse<String> get(String path, String... headers) {
        return send("GET", uri(path), headers);
    }

    HttpResponse<String> send(String method, URI uri, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri).method(method, HttpRequest.BodyPublishers.noBody());
        return CLIENT.sendAsync(
                        (headers.length > 0 ? request.headers(headers) : request).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    HttpResponse<String> post(String path, String form, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
        return CLIENT.sendAsync(
                        (headers.length > 0 ? request.headers(headers) : request).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    /** Logs in, and returns the cookie as a browser would send it. */
    String logIn(String password) {
        return post("/login", "password=" + URLEncoder.encode(password, UTF_8))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";")[0];
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
    }

    private static Request relocate(Request request, HttpFields.Mutable responseHeaders) {
        String caller = request.getHeaders().get(CALLER);
        return caller == null
                ? request
                : new Request.Wrapper(request) {
                    @Override
                    public ConnectionMetaData getConnectionMetaData() {
                        return new ConnectionMetaData.Wrapper(super.getConnectionMetaData()) {
                            @Override
                            public SocketAddress getRemoteSocketAddress() {
                                return InetSocketAddress.createUnresolved(caller, 1);
                            }
                        };
                    }
                };
    }
}
