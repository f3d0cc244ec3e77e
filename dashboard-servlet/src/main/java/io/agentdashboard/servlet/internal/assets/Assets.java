package io.agentdashboard.servlet.internal.assets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.servlet.internal.http.Exchange;
import io.agentdashboard.servlet.internal.http.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;

/**
 * The static files, held in memory under {@code /static/<version>/}. The version is a checksum of them all, so they can
 * be cached for good. A page's own {@code <template>.css} and {@code <template>.js} are picked up if they exist.
 */
public final class Assets {

    private static final String FOLDER = "agent-dashboard/static/";
    private static final String NPM = "org.webjars.npm";
    private static final List<String> SHARED = List.of(
            "icon.svg",
            "theme.css",
            "shell.css",
            "components.css",
            "charts.css",
            "log-parts.css",
            "memory-parts.css",
            "finding-parts.css",
            "login.css",
            "theme.js",
            "shell.js",
            "live.js",
            "morph.js",
            "times.js",
            "embed.js",
            "navigate.js",
            "replay.js",
            "find.js",
            "graph-canvas.js",
            "graph-layout.js");

    /** Not the whole of daisyUI, whose selectors take a browser seconds to match against a large graph. */
    private static final List<String> DAISY_PARTS = List.of(
            "base/reset",
            "components/badge",
            "components/button",
            "components/input",
            "components/select",
            "components/table");

    private static final Map<String, String> TYPES =
            Map.of("css", "text/css;charset=utf-8", "js", "text/javascript;charset=utf-8", "svg", "image/svg+xml");

    private final Map<String, byte[]> assets = new TreeMap<>();

    /** Filled as files are asked for, which keeps the work out of start-up. */
    private final Map<String, byte[]> gzipped = new ConcurrentHashMap<>();

    private final String version;

    public Assets(List<ViewModule> views) {
        ClassLoader own = Assets.class.getClassLoader();
        for (ViewModule view : views) {
            for (String name : List.of(view.template() + ".css", view.template() + ".js")) {
                read(view.getClass().getClassLoader(), FOLDER + name)
                        .or(() -> read(own, FOLDER + name))
                        .ifPresent(bytes -> assets.put(name, bytes));
            }
        }
        SHARED.forEach(name -> assets.put(name, require(FOLDER + name)));
        ByteArrayOutputStream daisy = new ByteArrayOutputStream();
        DAISY_PARTS.forEach(part -> daisy.writeBytes(webJar(NPM, "daisyui", part + ".css")));
        assets.put("daisyui.css", daisy.toByteArray());
        assets.put("htmx.js", webJar(NPM, "htmx.org", "dist/htmx.min.js"));
        assets.put("htmx-sse.js", webJar(NPM, "htmx-ext-sse", "sse.js"));
        assets.put("highlight.js", webJar("org.webjars", "highlightjs", "highlight.min.js"));
        assets.put("cytoscape.js", webJar(NPM, "cytoscape", "dist/cytoscape.esm.min.mjs"));
        version = hash();
    }

    public boolean has(String name) {
        return assets.containsKey(name);
    }

    public String text(String name) {
        return new String(requireNonNull(assets.get(name), name), UTF_8);
    }

    /** An asset's path below the mount. */
    public String path(String name) {
        return "static/" + version + "/" + name;
    }

    public void serve(Exchange exchange, List<String> versionAndName) throws IOException {
        String name = versionAndName.size() == 2 ? versionAndName.get(1) : "";
        byte[] asset = assets.get(name);
        if (asset == null) {
            throw new Refusal(404, "not_found", "There is no such asset.");
        }
        // A page from before an upgrade gets today's file, which must not be cached under yesterday's name.
        if (versionAndName.get(0).equals(version)) {
            exchange.header("Cache-Control", "public, max-age=31536000, immutable");
        }
        exchange.send(
                200,
                requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))),
                asset,
                () -> gzipped.computeIfAbsent(name, key -> Exchange.gzip(asset)));
    }

    private String hash() {
        CRC32C sum = new CRC32C();
        assets.values().forEach(sum::update);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** The host's build decides which version of a WebJar is present, and its files lie under that version. */
    private static byte[] webJar(String group, String artifact, String file) {
        Properties maven = new Properties();
        try {
            maven.load(
                    new ByteArrayInputStream(require("META-INF/maven/" + group + "/" + artifact + "/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return require("META-INF/resources/webjars/" + artifact + "/" + maven.getProperty("version") + "/" + file);
    }

    private static byte[] require(String resource) {
        return read(Assets.class.getClassLoader(), resource)
                .orElseThrow(() -> new IllegalStateException(resource + " is missing from the class path"));
    }

    private static Optional<byte[]> read(ClassLoader loader, String resource) {
        try (InputStream in = loader.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
