package io.agentdashboard.cli.internal;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The operating system, as far as it decides where perspt's configuration is. */
record Platform(String osName, Path home, Map<String, String> environment) {

    static Platform current() {
        String os = System.getProperty("os.name");
        String home = os.startsWith("Windows") ? null : System.getenv("HOME");
        return new Platform(os, Path.of(requireNonNullElse(home, System.getProperty("user.home"))), System.getenv());
    }

    /** perspt's configuration file, if it has one. Falling back to the legacy one comes with a warning. */
    Optional<Path> findConfig(Consumer<String> warn) {
        Path folder = configFolder().resolve("perspt");
        Path file = folder.resolve("config.toml");
        Path legacy = home.resolve(".perspt").resolve("config.toml");
        if (Files.exists(file)) {
            return Optional.of(file);
        }
        if (!Files.exists(legacy)) {
            return Optional.empty();
        }
        String move = isWindows()
                ? "mkdir \"%s\" & move \"%s\" \"%s\"".formatted(folder, legacy, file)
                : "mkdir -p %s && mv %s %s".formatted(quoted(folder), quoted(legacy), quoted(file));
        warn.accept("Reading the legacy " + legacy + ". Move it with: " + move);
        return Optional.of(legacy);
    }

    private Path configFolder() {
        if (osName.startsWith("Mac")) {
            return home.resolve("Library/Application Support");
        }
        Path named = Path.of(environment.getOrDefault(isWindows() ? "APPDATA" : "XDG_CONFIG_HOME", ""));
        return named.isAbsolute() ? named : home.resolve(isWindows() ? "AppData/Roaming" : ".config");
    }

    private boolean isWindows() {
        return osName.startsWith("Windows");
    }

    private static String quoted(Path path) {
        return "'" + path.toString().replace("'", "'\\''") + "'";
    }
}
