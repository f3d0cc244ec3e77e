package io.agentdashboard.it;

import io.agentdashboard.api.internal.PrivateFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/** One part of the benchmark at one size: its folder, its stopwatch and its launchers. */
final class Bench implements AutoCloseable {

    final Path home = Files.createTempDirectory("agent-dashboard-benchmark-");

    /** 1 for the usual size. */
    final int scale;

    private final Results results;

    /** Times a part of its own work. */
    interface Trial {
        double millis(int number) throws Exception;
    }

    /** Work that is timed whole. */
    interface Work {
        void run(int number) throws Exception;
    }

    Bench(int scale, Results results) throws IOException {
        this.scale = scale;
        this.results = results;
    }

    static double millis(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Adds a row, and returns its median. */
    double report(String name, int count, Trial trial) throws Exception {
        double[] millis = new double[count];
        for (int i = 0; i < count; i++) {
            millis[i] = trial.millis(i);
        }
        return results.add(name, scale, millis);
    }

    /** The same, with a short rest before each trial. */
    double time(String name, int count, Work work) throws Exception {
        return report(name, count, i -> {
            Thread.sleep(10);
            return millis(() -> {
                work.run(i);
                return null;
            });
        });
    }

    void figure(String name, String format, Object... values) {
        results.add(name, scale, String.format(Locale.ROOT, format, values));
    }

    Launched launch(String... arguments) throws IOException {
        return launch(Map.of(), arguments);
    }

    Launched launch(Map<String, String> environment, String... arguments) throws IOException {
        ProcessBuilder command = Launched.command(home, arguments);
        command.command().addAll(1, List.of("-Xmx512m", "-XX:+ExitOnOutOfMemoryError"));
        command.environment().putAll(environment);
        return new Launched(home, command);
    }

    /** The last line of a class histogram, which a full collection precedes. */
    void liveHeap(String when, Launched dashboard) throws IOException {
        String jcmd = Path.of(Launched.JAVA).resolveSibling("jcmd").toString();
        String histogram = Tools.run(List.of(jcmd, "" + dashboard.process.pid(), "GC.class_histogram"))
                .strip();
        figure(
                "Live heap " + when,
                "%.0f MB",
                Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6);
    }

    @Override
    public void close() {
        PrivateFolder.delete(home);
    }
}
