package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.internal.PrivateFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A real PostgREST over a PostgreSQL of its own, both on loopback. It gives at most three rows at a time. */
final class PostgrestProcess implements AutoCloseable {

    private static final String JWT_SECRET = "a-secret-of-at-least-32-characters";
    private static final String SCHEMA = """
            create role anon; create role reader; create role stranger;
            create role api login noinherit; grant anon, reader, stranger to api;
            create table contacts(id uuid primary key default gen_random_uuid(), name text not null, organization text,
              role text, email text, last_contact timestamp, tags text[], notes text,
              created_at timestamp default now());
            alter table contacts enable row level security;
            create policy readers on contacts for select to reader using (true);
            create table people(id int primary key, name text);
            insert into people values (1, 'Only a name');
            grant select on contacts, people to anon, reader;
            create role partial; grant partial to api; grant select (id, name, role) on contacts to partial;
            create policy partials on contacts for select to partial using (true);
            """;

    final String url;
    private final Path binaries;
    private final Path folder;
    private final int databasePort = Tools.freePort();
    private final ProcessBuilder command;
    private Process process;

    PostgrestProcess() throws IOException {
        Path executable = Tools.server("postgrest");
        binaries = Tools.require(findInitdb(), "PostgreSQL's initdb is not installed")
                .toRealPath()
                .getParent();
        folder = Files.createTempDirectory("agent-dashboard-postgres-");
        if (isRoot()) {
            Tools.run(List.of("chown", "nobody", folder.toString()));
        }
        postgres(
                "initdb",
                "-A",
                "trust",
                "-U",
                "postgres",
                "-E",
                "UTF8",
                "--locale=C.UTF-8",
                "--no-sync",
                "-D",
                folder + "/data");
        startDatabase();
        sql(SCHEMA);
        int port = Tools.freePort();
        url = "http://127.0.0.1:" + port;
        command = new ProcessBuilder(executable.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        command.environment()
                .putAll(Map.of(
                        "PGRST_DB_URI", "postgres://api@127.0.0.1:" + databasePort + "/postgres",
                        "PGRST_DB_SCHEMAS", "public",
                        "PGRST_DB_ANON_ROLE", "anon",
                        "PGRST_DB_MAX_ROWS", "3",
                        "PGRST_JWT_SECRET", JWT_SECRET,
                        "PGRST_SERVER_HOST", "127.0.0.1",
                        "PGRST_SERVER_PORT", "" + port));
        start();
    }

    void start() throws IOException {
        process = command.start();
        Tools.soon().until(() -> {
            try (InputStream rows = URI.create(url + "/people").toURL().openStream()) {
                return rows.read() == '[';
            }
        });
    }

    void stop() {
        process.destroyForcibly().onExit().join();
    }

    void signal(String name) throws IOException {
        Tools.signal(process, name);
    }

    void startDatabase() throws IOException {
        postgres(
                "pg_ctl",
                "-D",
                folder + "/data",
                "-l",
                folder + "/log",
                "-w",
                "-o",
                "-p " + databasePort + " -h 127.0.0.1 -k '' -F",
                "start");
    }

    void stopDatabase() throws IOException {
        postgres("pg_ctl", "-D", folder + "/data", "-m", "immediate", "-w", "stop");
    }

    /** Through a file, as a command line need not be UTF-8. */
    String sql(String statements) throws IOException {
        Path script = Files.writeString(folder.resolve("script.sql"), "set client_encoding = 'UTF8';\n" + statements);
        return Tools.run(List.of(
                binaries.resolve("psql").toString(),
                "-XqAt",
                "-v",
                "ON_ERROR_STOP=1",
                "-h",
                "127.0.0.1",
                "-p",
                "" + databasePort,
                "-U",
                "postgres",
                "-f",
                script.toString()));
    }

    static String jwt(String role, Instant expiry) {
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        String signed = Stream.of(
                        "{\"alg\":\"HS256\",\"typ\":\"JWT\"}",
                        "{\"role\":\"" + role + "\",\"exp\":" + expiry.getEpochSecond() + "}")
                .map(part -> base64.encodeToString(part.getBytes(UTF_8)))
                .collect(Collectors.joining("."));
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(JWT_SECRET.getBytes(UTF_8), "HmacSHA256"));
            return signed + "." + base64.encodeToString(mac.doFinal(signed.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static String jwt(String role) {
        return jwt(role, Instant.now().plus(1, ChronoUnit.DAYS));
    }

    @Override
    public void close() throws IOException {
        stop();
        stopDatabase();
        PrivateFolder.delete(folder);
    }

    /** PostgreSQL refuses to run as root. */
    private void postgres(String program, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(isRoot() ? List.of("runuser", "-u", "nobody", "--") : List.of());
        line.add(binaries.resolve(program).toString());
        line.addAll(List.of(arguments));
        Tools.run(line);
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static Optional<Path> findInitdb() {
        Stream<Path> debian = Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Arrays::stream)
                .map(version -> version.toPath().resolve("bin/initdb"));
        return Stream.concat(Tools.onPath("initdb"), debian)
                .filter(Files::isExecutable)
                .findFirst();
    }
}
