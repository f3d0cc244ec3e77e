package io.agentdashboard.cli.internal.demo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Writes a few finished sessions, then plays a run and an event log in real time, again and again. */
public final class SimulatedAgent {

    static final String READY = "ready";

    /** The first page should have something to show, so the live session begins a little in the past. */
    private static final Duration HEAD_START = Duration.ofSeconds(24);

    private static final Duration LOG_HEAD_START = Duration.ofMinutes(6);
    private static final int SECONDS_BETWEEN_RUNS = 90;
    private static final int HOURS_BETWEEN_FINISHED = 19;

    private SimulatedAgent() {}

    public static void main(String[] args) throws SQLException, IOException, InterruptedException {
        DemoFolder folder = new DemoFolder(Path.of(args[0]));
        interruptWhenParentGoes(Thread.currentThread());
        LogPlayer.writeTampered(folder);
        Thread logger = playLog(folder);
        try (PersptWriter database = PersptWriter.create(folder.database())) {
            database.execute("BEGIN");
            List<Scenario> finished = Scenarios.finished();
            for (int i = 0; i < finished.size(); i++) {
                Duration ago = Duration.ofHours((finished.size() - i) * (long) HOURS_BETWEEN_FINISHED);
                new RunPlayer(database, folder, finished.get(i), new Pace(ago)).play();
            }
            database.execute("COMMIT");
            System.out.println(READY);

            Pace pace = new Pace(HEAD_START);
            while (true) {
                new RunPlayer(database, folder, Scenarios.live(), pace).play();
                pace.pass(SECONDS_BETWEEN_RUNS);
            }
        } catch (CancellationException parentGone) {
            logger.interrupt();
            logger.join();
            folder.delete();
        }
    }

    private static Thread playLog(DemoFolder folder) {
        Thread logger = new Thread(() -> {
            Pace pace = new Pace(LOG_HEAD_START);
            try {
                new LogPlayer(new LogWriter(folder.logs(), "storefront-default", pace)).playForever(pace);
            } catch (IOException | CancellationException ended) {
                // The folder is being removed.
            }
        });
        logger.setDaemon(true);
        logger.start();
        return logger;
    }

    /** Standard input closes even when the dashboard is killed outright and cannot clean up. */
    private static void interruptWhenParentGoes(Thread player) {
        Thread watchdog = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException ignored) {
                // A broken pipe means the same.
            }
            player.interrupt();
        });
        watchdog.setDaemon(true);
        watchdog.start();
    }
}
