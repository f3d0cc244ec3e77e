package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;

/** The runnable jar in a process of its own, with a home and a temporary folder of its own. */
final class Launched implements AutoCloseable {

    static final ObjectMapper JSON = new ObjectMapper();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String LISTENING = "Dashboard listening on ";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Process process;
    final Path temporary;
    final String url;
    private final Path errors;

    /** Serves on a free port, unless the arguments name one. */
    Launched(Path home, String... arguments) throws IOException {
        this(home, Map.of(), arguments);
    }

    Launched(Path home, Map<String, String> environment, String... arguments) throws IOException {
        this(home, with(environment, command(home, arguments)));
    }

    Launched(Path home, ProcessBuilder builder) throws IOException {
        temporary = home.resolve("tmp");
        errors = home.resolve("errors.log");
        builder.redirectError(errors.toFile());
        if (!builder.command().contains("--port")) {
            builder.command().addAll(List.of("--port", "0"));
        }
        process = builder.start();
        String line = process.inputReader()
                .lines()
                .filter(text -> text.startsWith(LISTENING))
                .findFirst()
                .orElse(null);
        assertThat(line).as("The launcher exited: %s", errors()).isNotNull();
        url = line.substring(LISTENING.length());
    }

    static ProcessBuilder command(Path home, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-Djava.io.tmpdir=" + Files.createDirectories(home.resolve("tmp")),
                "-jar",
                System.getProperty("launcher.jar")));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("XDG_.*|DASHBOARD_.*|EVENTLOOM_.*|ZAXY_.*|"
                        + "(NEO4J|QDRANT|OLLAMA|SUPABASE|SIGNET)_.*|JAVA_TOOL_OPTIONS"));
        builder.environment().put("HOME", home.toString());
        return builder;
    }

    /**
     * Under root, the command runs as nobody instead, from a copy of the jar, and can write only to its temporary
     * folder.
     */
    static ProcessBuilder unprivileged(Path home, ProcessBuilder command) throws IOException {
        Path jar = home.resolve("copy.jar");
        Files.copy(Path.of(System.getProperty("launcher.jar")), jar, StandardCopyOption.REPLACE_EXISTING);
        command.command().replaceAll(word -> word.endsWith("agent-dashboard.jar") ? jar.toString() : word);
        if (System.getProperty("user.name").equals("root")) {
            command.command().addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        Files.setPosixFilePermissions(home.resolve("tmp"), PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));
        return command;
    }

    HttpResponse<String> get(String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofMinutes(2));
        return CLIENT.sendAsync(
                        (headers.length > 0 ? request.headers(headers) : request).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    HttpResponse<String> post(String path, String json, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).POST(HttpRequest.BodyPublishers.ofString(json));
        return CLIENT.sendAsync(
                        (headers.length > 0 ? request.headers(headers) : request).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    String page(String path) {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as("%s: %s", path, response.body()).isEqualTo(200);
        return response.body();
    }

    /** The words in a page's content. */
    String text(String path) {
        return Jsoup.parse(page(path)).select("main").text();
    }

    JsonNode json(String path) throws IOException {
        return JSON.readTree(page("/api" + path));
    }

    String errors() throws IOException {
        return Files.readString(errors);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private static ProcessBuilder with(Map<String, String> environment, ProcessBuilder builder) {
        builder.environment().putAll(environment);
        return builder;
    }
}
