package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.cli.internal.demo.PersptWriter;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;

/** A second process that holds a database open for writing, and runs the SQL that a test sends it. */
final class AgentProcess implements AutoCloseable {

    private final Process process;

    /** Opens the database, creating it with perspt's schema if it is missing. */
    AgentProcess(Path database) throws IOException {
        process = new ProcessBuilder(
                        Launched.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("launcher.jar")
                                + File.pathSeparator
                                + AgentProcess.class
                                        .getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .getPath(),
                        AgentProcess.class.getName(),
                        database.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        run("OPEN");
    }

    public static void main(String[] args) throws Exception {
        Path file = Path.of(args[0]);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PersptWriter writer = null;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            switch (line) {
                case "OPEN" -> writer = Files.exists(file) ? PersptWriter.open(file) : PersptWriter.create(file);
                case "CLOSE" -> writer.close();
                default -> writer.execute(line);
            }
            System.out.println("done");
        }
        writer.close();
    }

    /** Runs one statement, or OPEN or CLOSE, and returns once it is committed. Any error ends the process. */
    AgentProcess run(String sql) throws IOException {
        process.outputWriter(UTF_8).append(sql.replace('\n', ' ')).append('\n').flush();
        if (!"done".equals(process.inputReader().readLine())) {
            throw new IOException("The writer failed on " + sql);
        }
        return this;
    }

    AgentProcess startSession(String id, String task) throws IOException {
        return run(("INSERT INTO sessions (session_id, task, working_dir, status) VALUES ('%s', '%s', '.',"
                        + " 'RUNNING')")
                .formatted(id, task));
    }

    AgentProcess complete(String session, String node, String goal) throws IOException {
        return run(("INSERT INTO node_states (session_id, node_id, state, goal) VALUES ('%s', '%s',"
                        + " 'Completed', '%s')")
                .formatted(session, node, goal));
    }

    AgentProcess measure(String session, String node, int energy) throws IOException {
        return run(
                ("INSERT INTO energy_history (session_id, node_id, v_syn, v_total) VALUES ('%s', '%s'," + " %d, %3$d)")
                        .formatted(session, node, energy));
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }
}
