package io.agentdashboard.cli.internal;

import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of each option: from the flags, else the environment, else the file. */
record Configuration(
        Flags flags,
        Map<String, String> environment,
        @Nullable ConfigFile file) {

    /** The origin is how a message names the place that the values came from. */
    private record Setting(List<String> values, String origin) {}

    /** Finds the file too. */
    static Configuration load(Flags flags, Platform platform, Consumer<String> warn) {
        Optional<Path> named = new Configuration(flags, platform.environment(), null)
                .value(Options.CONFIG)
                .map(Path::of);
        Optional<Path> path = named.or(() -> platform.findConfig(warn));
        ConfigFile file = path.map(ConfigFile::new).orElse(null);
        if (file != null && named.isPresent() && file.isEmpty()) {
            warn.accept(
                    named.get() + " has no [dashboard] table with keys in it, so it sets nothing: no password either.");
        }
        return new Configuration(flags, platform.environment(), file);
    }

    /** The same, checked against the options of the plug-ins too. */
    Configuration complete(Flags allFlags, List<Option> options) {
        if (file != null) {
            file.refuseUnknownKeys(options);
        }
        return new Configuration(allFlags, environment, file);
    }

    /** What a provider gets. */
    DataSourceProvider.Settings settings(List<Option> options) {
        Function<String, Stream<Option>> named =
                name -> options.stream().filter(option -> option.name().equals(name));
        return new DataSourceProvider.Settings() {
            @Override
            public List<String> values(String name) {
                return named.apply(name)
                        .flatMap(option -> setting(option).values().stream())
                        .toList();
            }

            @Override
            public boolean isFromEnvironment(String name) {
                return named.apply(name)
                        .anyMatch(option -> setting(option).origin().equals(option.variable()));
            }
        };
    }

    List<String> values(Option option) {
        return setting(option).values();
    }

    Optional<String> value(Option option) {
        return values(option).stream().reduce((first, second) -> second);
    }

    /** Hands over each value, and turns a refusal into a mistake that says where the value came from. */
    void apply(Option option, Consumer<String> use) {
        Setting setting = setting(option);
        try {
            setting.values().forEach(use);
        } catch (IllegalArgumentException e) {
            throw new Mistake(setting.origin() + ": " + e.getMessage());
        }
    }

    void applyNumber(Option option, int min, int max, IntConsumer use) {
        apply(option, text -> {
            long number = text.strip().matches("[0-9]{1,10}") ? Long.parseLong(text.strip()) : -1;
            if (number < min || number > max) {
                throw new IllegalArgumentException(
                        "'" + text + "' is not a whole number from " + min + " to " + max + ".");
            }
            use.accept((int) number);
        });
    }

    void applySwitch(Option option, Consumer<Boolean> use) {
        apply(option, text -> {
            if (!text.matches("(?i)true|false")) {
                throw new IllegalArgumentException("'" + text + "' is neither true nor false.");
            }
            use.accept(Boolean.parseBoolean(text));
        });
    }

    private Setting setting(Option option) {
        if (!flags.values(option).isEmpty()) {
            return new Setting(flags.values(option), "--" + option.name());
        }
        // Compose and systemd pass an unset variable on as an empty one.
        String variable = environment.getOrDefault(option.variable(), "");
        if (!variable.isEmpty()) {
            return new Setting(List.of(variable), option.variable());
        }
        return file == null ? new Setting(List.of(), "") : new Setting(file.values(option), file.describe(option));
    }
}
