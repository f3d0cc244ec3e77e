package io.agentdashboard.servlet;

import jakarta.servlet.http.HttpServlet;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;

/** A Jetty on loopback with one servlet below {@code /app/agents}, and a client for it. */
final class Host implements AutoCloseable {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

    Host(HttpServlet servlet) {
        ServletContextHandler context = new ServletContextHandler("/app");
        ServletHolder holder = new ServletHolder(servlet);
        holder.setAsyncSupported(true);
        context.addServlet(holder, "/agents/*");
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

    @Override
    public void close() {
        LifeCycle.stop(server);
    }
}
