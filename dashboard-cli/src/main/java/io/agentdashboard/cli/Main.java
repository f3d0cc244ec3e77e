package io.agentdashboard.cli;

import io.agentdashboard.cli.internal.Launcher;
import picocli.CommandLine;

/** The entry point of the runnable jar. */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        int status = Launcher.commandLine().execute(args);
        if (status != CommandLine.ExitCode.OK) {
            System.exit(status);
        }
    }
}
