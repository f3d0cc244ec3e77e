package io.agentdashboard.it;

import jakarta.servlet.http.HttpServlet;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** A Tomcat on loopback. */
final class TomcatHost implements AutoCloseable {

    private static final Logger LOG = Logger.getLogger("org.apache");
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.ALWAYS)
            .build();

    final Tomcat tomcat = new Tomcat();

    /** What Tomcat warned of, such as a thread or a driver that an application left behind. */
    final List<String> warnings = new CopyOnWriteArrayList<>();

    private final Handler collector = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            warnings.add(new SimpleFormatter().format(entry));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    TomcatHost(Path base) throws LifecycleException {
        LOG.setLevel(Level.WARNING);
        LOG.addHandler(collector);
        tomcat.setBaseDir(base.toString());
        tomcat.setPort(0);
        tomcat.setAddDefaultWebXmlToWebapp(false);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        tomcat.getHost();
        LOG.setUseParentHandlers(false);
        // As Tomcat's own server.xml does. Otherwise its first check for drivers is what loads an application's.
        DriverManager.getDrivers();
        // Its housekeeping borrows an application's class loader, which an undeploy then takes for a leak.
        tomcat.getEngine().setBackgroundProcessorDelay(-1);
        tomcat.start();
    }

    /** Deploys the example WAR's folder, with its own class loader and its own copy of every jar. */
    Context deployExample(String contextPath, Path database) {
        return deployExample(contextPath, database, database.resolveSibling(".eventloom"));
    }

    Context deployExample(String contextPath, Path database, Path logs) {
        System.setProperty("agent.logs", logs.toString());
        System.setProperty("agent.database", database.toString());
        ((StandardHost) tomcat.getHost()).setStartChildren(false);
        Context context = tomcat.addWebapp(
                contextPath,
                Path.of("../examples/tomcat-war/target/app")
                        .toAbsolutePath()
                        .normalize()
                        .toString());
        ((StandardJarScanner) context.getJarScanner()).setScanClassPath(false);
        return start(context);
    }

    Context mount(String contextPath, String mapping, HttpServlet servlet, boolean async) {
        ((StandardHost) tomcat.getHost()).setStartChildren(false);
        Context context = tomcat.addContext(contextPath, null);
        Wrapper wrapper = Tomcat.addServlet(context, "dashboard", servlet);
        wrapper.setAsyncSupported(async);
        context.addServletMappingDecoded(mapping, "dashboard");
        return start(context);
    }

    void undeploy(Context context) {
        tomcat.getHost().removeChild(context);
    }

    String url(String path) {
        return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + path;
    }

    HttpResponse<String> get(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url(path)));
        return CLIENT.sendAsync(
                        (headers.length > 0 ? request.headers(headers) : request).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    @Override
    public void close() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
        LOG.removeHandler(collector);
    }

    private static Context start(Context context) {
        ((StandardContext) context).setUnloadDelay(100);
        try {
            context.start();
        } catch (LifecycleException e) {
            throw new IllegalStateException(e);
        }
        return context;
    }
}
