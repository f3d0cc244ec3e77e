package io.agentdashboard.cli.internal;

import io.agentdashboard.api.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command line. */
final class Flags {

    /** The label of an option that takes no value. */
    static final String SWITCH = "";

    /** They exist only after their command, so that they take no name from a plug-in. */
    private static final Map<String, List<Option>> OF_COMMANDS = Map.of(
            CheckCommand.NAME,
            List.of(CheckCommand.JSON, CheckCommand.FAIL_ON),
            ExportCommand.NAME,
            List.of(ExportCommand.OUT, ExportCommand.PROMPTS, ExportCommand.FILES));

    private final CommandLine commandLine;

    private Flags(List<Option> options, boolean lenient, String[] arguments) {
        CommandSpec spec = CommandSpec.create()
                .name("dashboard")
                .version("Agent Dashboard " + Flags.class.getPackage().getImplementationVersion());
        spec.usageMessage()
                .customSynopsis(
                        "dashboard [demo] [OPTIONS]",
                        "       " + CheckCommand.SYNOPSIS,
                        "       " + ExportCommand.SYNOPSIS,
                        "       " + VerifyCommand.SYNOPSIS)
                .description("A live, read-only window into what an AI agent is doing.", "")
                .sortOptions(false)
                .longOptionsMaxWidth(32)
                .width(110)
                .footer(footer(options));
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("demo")
                .index("0")
                .arity("0..1")
                .description("Serves a simulated agent at work, with no other source.")
                .build());
        List<Option> own = OF_COMMANDS.getOrDefault(arguments.length > 0 ? arguments[0] : "", List.of());
        Stream.concat(
                        own.stream(),
                        options.stream()
                                .filter(option -> own.stream()
                                        .noneMatch(other -> other.name().equals(option.name()))))
                .filter(option -> option.kind() != Option.Kind.SECRET)
                .forEach(option -> spec.addOption(
                        own.contains(option) && option.valueLabel().equals(SWITCH)
                                ? OptionSpec.builder("--" + option.name())
                                        .description(option.description())
                                        .type(boolean.class)
                                        .arity("0")
                                        .build()
                                : OptionSpec.builder("--" + option.name())
                                        .paramLabel(option.valueLabel())
                                        .description(option.description().replace("%", "%%"))
                                        .type(List.class)
                                        .auxiliaryTypes(String.class)
                                        .build()));
        spec.mixinStandardHelpOptions(true);
        spec.parser().expandAtFiles(false).collectErrors(lenient);
        commandLine = new CommandLine(spec);
        try {
            commandLine.parseArgs(arguments);
        } catch (CommandLine.UnmatchedArgumentException e) {
            // Only the name: what follows it may be a secret.
            throw unknown(e.getUnmatched().get(0).split("=", 2)[0], options);
        } catch (CommandLine.ParameterException e) {
            throw new Mistake(e.getMessage() + ". See --help.");
        }
    }

    static Flags parse(List<Option> options, String[] arguments) {
        return new Flags(options, false, arguments);
    }

    /** Reads what it can. The plug-ins must be found before their flags are known. */
    static Flags skim(List<Option> options, String[] arguments) {
        return new Flags(options, true, arguments);
    }

    boolean wantsHelp() {
        return commandLine.isUsageHelpRequested() || commandLine.isVersionHelpRequested();
    }

    void printHelp() {
        CommandLine.printHelpIfRequested(commandLine.getParseResult());
    }

    /** The command, or the empty text for the default. */
    String command() {
        return commandLine.getCommandSpec().positionalParameters().get(0).originalStringValues().stream()
                .findFirst()
                .orElse("");
    }

    List<String> values(Option option) {
        OptionSpec flag = commandLine.getCommandSpec().findOption("--" + option.name());
        return flag == null ? List.of() : flag.originalStringValues();
    }

    Optional<String> value(Option option) {
        return values(option).stream().reduce((first, second) -> second);
    }

    boolean isOn(Option option) {
        return commandLine.getParseResult().hasMatchedOption("--" + option.name());
    }

    private static Mistake unknown(String argument, List<Option> options) {
        return new Mistake(options.stream()
                .filter(option -> option.kind() == Option.Kind.SECRET && argument.equals("--" + option.name()))
                .findFirst()
                .map(secret -> "There is no " + argument + ", since other users can read a command line. Set "
                        + secret.variable() + ".")
                .orElse("Unknown option '" + argument + "'. See --help."));
    }

    private static String[] footer(List<Option> options) {
        return Stream.concat(
                        Stream.of(
                                "",
                                "Every option is also a variable (DASHBOARD_BASE_PATH) and a key of the [dashboard]"
                                        + " table (base_path).",
                                "Secrets come only from those:"),
                        options.stream()
                                .filter(option -> option.kind() == Option.Kind.SECRET)
                                .map(secret -> "  %-26s %s"
                                        .formatted(secret.variable(), secret.description())
                                        .replace("%", "%%")))
                .toArray(String[]::new);
    }
}
