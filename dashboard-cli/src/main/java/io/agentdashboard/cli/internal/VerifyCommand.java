package io.agentdashboard.cli.internal;

import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.LogVerifier;
import io.agentdashboard.api.log.SkippedFile;
import java.io.Console;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;

/**
 * {@code dashboard verify}. It reads no configuration and no plug-in, and parses its own flags, so as to start fast.
 */
final class VerifyCommand implements LogVerifier.Listener {

    static final String NAME = "verify";
    static final String SYNOPSIS = "dashboard verify [--json] PATH...";

    private static final int NOT_INTACT = 1;
    private static final int UNREADABLE = 2;
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final boolean json;
    private final boolean terminal = isTerminal();
    private final List<EventLog> logs = new ArrayList<>();
    private final List<SkippedFile> skipped = new ArrayList<>();
    private boolean showingProgress;
    private int status;

    private VerifyCommand(boolean json) {
        this.json = json;
    }

    /** Returns the exit status. */
    static int run(String[] arguments) {
        List<String> all = List.of(arguments);
        int end = all.contains("--") ? all.indexOf("--") : all.size();
        List<String> flags = all.subList(0, end).stream()
                .filter(word -> word.startsWith("-"))
                .toList();
        List<String> paths = IntStream.range(0, all.size())
                .filter(i -> i > end || !all.get(i).startsWith("-"))
                .mapToObj(all::get)
                .toList();
        if (flags.contains("--help") || flags.contains("-h")) {
            System.out.println("Usage: " + SYNOPSIS);
            System.out.println("Checks the hash chain of each log, or of every log in a folder.");
            System.out.println(
                    "Exit status: 0 if all are intact, 1 if one is broken or unsealed, 2 if one is unreadable.");
            return 0;
        }
        flags.stream().filter(flag -> !flag.equals("--json")).findFirst().ifPresent(flag -> {
            throw new Mistake("Unknown option '" + flag.split("=", 2)[0] + "'. Usage: " + SYNOPSIS);
        });
        if (paths.isEmpty() || paths.contains("")) {
            throw new Mistake("Name a log or a folder of logs: " + SYNOPSIS);
        }
        VerifyCommand command = new VerifyCommand(flags.contains("--json"));
        LogVerifier verifier = ServiceLoader.load(LogVerifier.class).findFirst().orElseThrow();
        paths.forEach(path -> command.check(verifier, path));
        if (command.json) {
            System.out.println(VerifyReport.json(command.status == 0, command.logs, command.skipped));
        }
        return command.status;
    }

    @Override
    public void progress(EventLog log) {
        if (terminal) {
            System.err.print(CLEAR_LINE + VerifyReport.progress(log));
            showingProgress = true;
        }
    }

    @Override
    public void verified(EventLog log) {
        logs.add(log);
        status = Math.max(status, log.chain().state() == Chain.State.INTACT ? 0 : NOT_INTACT);
        print(VerifyReport.line(log));
    }

    @Override
    public void skipped(SkippedFile file) {
        skipped.add(file);
        status = Math.max(status, file.unreadable() ? UNREADABLE : 0);
        print(VerifyReport.line(file));
    }

    /** A path with no log at all must not pass for an intact one. */
    private void check(LogVerifier verifier, String path) {
        int logsBefore = logs.size();
        int skippedBefore = skipped.size();
        try {
            verifier.verify(Path.of(path), this);
        } catch (InvalidPathException e) {
            skipped(new SkippedFile(path, "It is not a path on this system, or not in the locale's encoding.", true));
        }
        if (logs.size() == logsBefore) {
            if (skipped.size() == skippedBefore) {
                skipped(new SkippedFile(path, "It holds no .jsonl file. Name the .eventloom folder itself.", true));
            }
            status = UNREADABLE;
        }
    }

    private void print(String line) {
        if (showingProgress) {
            System.err.print(CLEAR_LINE);
            showingProgress = false;
        }
        if (!json) {
            System.out.println(line);
        }
    }

    /** Java 22 to 24 have a console even when output is redirected, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
