package io.agentdashboard.cli.internal.demo;

import io.agentdashboard.api.internal.PrivateFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The simulated agent, in a process of its own so that it holds DuckDB's lock as a real one would. */
public final class DemoProcess implements AutoCloseable {

    private final PrivateFolder owned;
    private final DemoFolder folder;
    private final Process process;

    private DemoProcess(PrivateFolder owned, Process process) {
        this.owned = owned;
        this.folder = new DemoFolder(owned.path());
        this.process = process;
    }

    /** Returns once the finished sessions are written. */
    public static DemoProcess start() throws IOException {
        PrivateFolder folder = PrivateFolder.create(Path.of(System.getProperty("java.io.tmpdir")), "demo");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx128m",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djava.io.tmpdir=" + folder.path(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SimulatedAgent.class.getName(),
                        folder.path().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        DemoProcess demo = new DemoProcess(folder, process);
        if (process.inputReader().lines().noneMatch(SimulatedAgent.READY::equals)) {
            demo.close();
            throw new IOException("the simulated agent exited");
        }
        return demo;
    }

    /** The options that name what it writes. */
    public Map<String, String> settings() {
        return Map.of(
                "duckdb", database().toString(), "eventloom-path", folder.logs().toString(), "domain", "storefront");
    }

    /** For the dashboard's own records, which go with the demo. */
    public Path stateFolder() {
        return folder.path().resolve("state");
    }

    public Path database() {
        return folder.database();
    }

    @Override
    public synchronized void close() {
        process.destroyForcibly().onExit().join();
        owned.close();
    }
}
