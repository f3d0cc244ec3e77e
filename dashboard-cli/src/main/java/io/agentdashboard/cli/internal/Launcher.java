package io.agentdashboard.cli.internal;

import io.agentdashboard.cli.internal.demo.DemoProcess;
import io.agentdashboard.core.Dashboard;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code dashboard}: serves the sources that the options name. */
@Command(
        name = "dashboard",
        description = "A live, read-only window into what an AI agent is doing.",
        sortOptions = false,
        usageHelpAutoWidth = true,
        synopsisSubcommandLabel = "[demo]",
        abbreviateSynopsis = true)
public final class Launcher implements Callable<Integer> {

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            scope = ScopeType.INHERIT,
            description = "The address to listen on. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "PORT",
            scope = ScopeType.INHERIT,
            description = "The port to listen on; 0 picks a free one. Default: 8765.")
    private int port = 8765;

    private final Providers providers = new Providers();
    private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);

    private Launcher() {}

    public static CommandLine commandLine() {
        Launcher launcher = new Launcher();
        launcher.providers.addOptionsTo(launcher.spec);
        launcher.spec
                .mixinStandardHelpOptions(true)
                .version("Agent Dashboard " + Launcher.class.getPackage().getImplementationVersion());
        return new CommandLine(launcher.spec)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(
                        (e, args) -> complain(e.getCommandLine(), e.getMessage() + ". See --help."))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof Mistake) {
                        return complain(command, String.valueOf(e.getMessage()));
                    }
                    throw e;
                });
    }

    @Override
    public Integer call() throws InterruptedException {
        try (WebServer server = WebServer.bind(host, port)) {
            Dashboard.Builder dashboard = Dashboard.builder();
            providers.open(Providers.settings(spec)).forEach(dashboard::source);
            server.serveUntilExit(dashboard.build(), () -> {});
        }
        return CommandLine.ExitCode.OK;
    }

    @Command(name = "demo", description = "Serves a simulated agent at work.", mixinStandardHelpOptions = true)
    void demo() throws InterruptedException {
        try (WebServer server = WebServer.bind(host, port);
                DemoProcess agent = DemoProcess.start()) {
            System.out.println(
                    "Demo: a simulated agent is writing " + agent.database() + ", which is removed on exit.");
            Dashboard.Builder dashboard = Dashboard.builder().label("Demo: simulated agent");
            providers
                    .open(option ->
                            option.equals("duckdb") ? List.of(agent.database().toString()) : List.of())
                    .forEach(dashboard::source);
            server.serveUntilExit(dashboard.build(), agent::close);
        } catch (IOException e) {
            throw new Mistake(
                    "The demo could not start (" + e.getMessage() + "). It needs a writable temporary folder.");
        }
    }

    private static int complain(CommandLine command, String message) {
        command.getErr().println("dashboard: " + message);
        return CommandLine.ExitCode.USAGE;
    }
}
