package io.agentdashboard.duckdb.internal.launcher;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import io.agentdashboard.duckdb.DuckDbSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens each {@code --duckdb FILE}, or else the database where perspt keeps it. */
public final class DuckDbProvider implements DataSourceProvider {

    private static final String OPTION = "duckdb";
    private static final String WORKSPACE = "workspace";

    @Override
    public List<Option> options() {
        return List.of(
                Option.path(OPTION, "FILE", "A perspt database to watch. May be repeated. Default: perspt's own."));
    }

    @Override
    public List<DataSource> open(Settings settings) {
        List<DataSource> sources = new ArrayList<>();
        for (String value : settings.values(OPTION)) {
            Path file = Path.of(value);
            if (Files.isDirectory(file)) {
                throw new IllegalArgumentException(
                        "--duckdb needs a file, but '" + value + "' is a folder. Name the perspt.db file itself.");
            }
            sources.add(watch(settings, sources.isEmpty() ? OPTION : OPTION + "-" + (sources.size() + 1), file));
        }
        return sources;
    }

    @Override
    public List<DataSource> openDefaults(Settings settings) {
        Path home = Path.of(requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        return List.of(watch(settings, OPTION, platformDatabase(System.getProperty("os.name"), home, System.getenv())));
    }

    private static DataSource watch(Settings settings, String id, Path file) {
        Path workspace = settings.value(WORKSPACE).map(Path::of).orElse(null);
        DuckDbSource source = DuckDbSource.watch(id, file);
        return workspace == null ? source : source.withWorkspace(workspace);
    }

    static Path platformDatabase(String osName, Path home, Map<String, String> environment) {
        Path data;
        if (osName.startsWith("Windows")) {
            data = absoluteOr(environment.get("LOCALAPPDATA"), home.resolve("AppData/Local"));
        } else if (osName.startsWith("Mac")) {
            data = home.resolve("Library/Application Support");
        } else {
            data = absoluteOr(environment.get("XDG_DATA_HOME"), home.resolve(".local/share"));
        }
        return data.resolve("perspt/perspt.db");
    }

    private static Path absoluteOr(@Nullable String variable, Path fallback) {
        return variable != null && Path.of(variable).isAbsolute() ? Path.of(variable) : fallback;
    }
}
