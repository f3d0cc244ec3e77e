package io.agentdashboard.cli;

import io.agentdashboard.cli.internal.Launcher;

/** The entry point of the runnable jar. */
public final class Main {

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        int status = Launcher.run(args);
        if (status != 0) {
            System.exit(status);
        }
    }
}
