package io.agentdashboard.cli.internal;

import io.agentdashboard.api.Option;
import io.agentdashboard.cli.internal.demo.DemoProcess;
import io.agentdashboard.cli.internal.demo.SampleMemories;
import io.agentdashboard.cli.internal.demo.SampleService;
import io.agentdashboard.core.Dashboard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the configuration, and serves the sources that it names or the demo; or runs another command. */
public final class Launcher {

    private static final int MISUSED = 2;
    private static final Pattern PRICE = Pattern.compile("(.+?) *= *(\\d*\\.?\\d+) *, *(\\d*\\.?\\d+)");

    private static final Pattern THRESHOLD = Pattern.compile("(\\w+) *= *(off|\\d*\\.?\\d+)");

    private final Configuration configuration;
    private final PlugIns plugIns;
    private final Dashboard.Builder dashboard = Dashboard.builder();

    private Launcher(Configuration configuration, PlugIns plugIns) {
        this.configuration = configuration;
        this.plugIns = plugIns;
        configuration.apply(Options.LABEL, dashboard::label);
        configuration.apply(Options.STATE_DIR, folder -> dashboard.stateFolder(Path.of(folder)));
        configuration
                .value(Options.WORKSPACE)
                .filter(folder -> !Files.isDirectory(Path.of(folder)))
                .ifPresent(folder -> {
                    throw new Mistake("--workspace needs a folder, which '" + folder + "' is not.");
                });
        configuration.apply(
                Options.PRICE, list -> Arrays.stream(list.split(";", -1)).forEach(this::addPrice));
        configuration.apply(
                Options.THRESHOLD, list -> Arrays.stream(list.split(";", -1)).forEach(this::addThreshold));
        configuration.applyNumber(Options.TIMEOUT, 1, 600, seconds -> dashboard.timeout(Duration.ofSeconds(seconds)));
    }

    /** Returns the exit status. */
    public static int run(String[] arguments) throws InterruptedException {
        try {
            if (arguments.length > 0 && arguments[0].equals(VerifyCommand.NAME)) {
                return VerifyCommand.run(Arrays.copyOfRange(arguments, 1, arguments.length));
            }
            Flags known = Flags.skim(Options.ALL, arguments);
            // Help must work even when the configuration file is what is wrong.
            Configuration early = known.wantsHelp()
                    ? new Configuration(known, System.getenv(), null)
                    : Configuration.load(known, Platform.current(), Launcher::tell);
            PlugIns plugIns = new PlugIns(early.values(Options.PLUGINS));
            Flags flags = plugIns.parse(arguments);
            if (flags.wantsHelp()) {
                flags.printHelp();
                return 0;
            }
            Launcher launcher = new Launcher(early.complete(flags, plugIns.options()), plugIns);
            switch (flags.command()) {
                case "" -> launcher.serve();
                case "demo" -> launcher.demo();
                case CheckCommand.NAME, ExportCommand.NAME, VerifyCommand.NAME -> {
                    if (!arguments[0].equals(flags.command())) {
                        throw new Mistake("Write " + flags.command() + " first: dashboard " + flags.command() + " ...");
                    }
                    return launcher.lookOnce(
                            flags.command().equals(CheckCommand.NAME)
                                    ? new CheckCommand(flags)::run
                                    : new ExportCommand(flags)::run);
                }
                default ->
                    throw new Mistake("Unknown command '" + flags.command()
                            + "'. To watch a file, write --duckdb FILE or --eventloom-path PATH. See --help.");
            }
            return 0;
        } catch (Mistake e) {
            tell(String.valueOf(e.getMessage()));
            return MISUSED;
        }
    }

    private void addPrice(String text) {
        Matcher price = PRICE.matcher(text.strip());
        if (!price.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a price like my-model=1.25,10.");
        }
        dashboard.price(price.group(1), Double.parseDouble(price.group(2)), Double.parseDouble(price.group(3)));
    }

    private void addThreshold(String text) {
        Matcher threshold = THRESHOLD.matcher(text.strip());
        if (!threshold.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not like stalled=20 or plateau=off.");
        }
        dashboard.threshold(
                threshold.group(1),
                threshold.group(2).equals("off") ? Double.POSITIVE_INFINITY : Double.parseDouble(threshold.group(2)));
    }

    private int lookOnce(ToIntFunction<OneLook> command) throws InterruptedException {
        plugIns.install(dashboard, configuration.settings(plugIns.options()));
        try (OneLook look = new OneLook(dashboard.build())) {
            return command.applyAsInt(look);
        }
    }

    private void serve() throws InterruptedException {
        try (WebServer server = WebServer.bind(new ServerSettings(configuration))) {
            plugIns.install(dashboard, configuration.settings(plugIns.options()));
            server.serveUntilExit(dashboard.build(), () -> {});
        }
    }

    private void demo() throws InterruptedException {
        for (Option option : plugIns.options()) {
            if ((option.equals(Options.WORKSPACE) || !Options.ALL.contains(option))
                    && !configuration.flags().values(option).isEmpty()) {
                throw new Mistake(
                        "The demo shows only its simulated agent. Leave out either demo or --" + option.name() + ".");
            }
        }
        try (WebServer server = WebServer.bind(new ServerSettings(configuration));
                DemoProcess agent = DemoProcess.start()) {
            System.out.println(
                    "Demo: a simulated agent is writing " + agent.database() + ", which is removed on exit.");
            plugIns.install(
                    dashboard,
                    name -> Stream.ofNullable(agent.settings().get(name)).toList());
            dashboard
                    .source(new SampleMemories(Instant.now()))
                    .source(new SampleService())
                    .stateFolder(agent.stateFolder());
            server.serveUntilExit(dashboard.label("Demo: simulated agent").build(), agent::close);
        } catch (IOException e) {
            throw new Mistake(
                    "The demo could not start (" + e.getMessage() + "). It needs a writable temporary folder.");
        }
    }

    private static void tell(String message) {
        System.err.println("dashboard: " + message.replaceAll("\\R", " "));
    }
}
