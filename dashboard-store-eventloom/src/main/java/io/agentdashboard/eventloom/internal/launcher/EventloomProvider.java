package io.agentdashboard.eventloom.internal.launcher;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import io.agentdashboard.eventloom.EventloomSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens each {@code --eventloom-path}, or else the workspace's {@code .eventloom}. */
public final class EventloomProvider implements DataSourceProvider {

    private static final String PATH = "eventloom-path";
    private static final String SESSION = "session-id";
    private static final String DOMAIN = "domain";
    private static final String WORKSPACE = "workspace";

    @Override
    public List<Option> options() {
        return List.of(
                Option.path(
                        PATH,
                        "PATH",
                        "A folder of event logs, or one log. May be repeated."
                                + " Default: the workspace's .eventloom."),
                Option.text(SESSION, "ID", "The log that is meant where a page or a request names none."),
                Option.text(
                        DOMAIN,
                        "NAME",
                        "The project's name. Its usual log is NAME-default. Default: the workspace's name."));
    }

    @Override
    public List<DataSource> open(Settings settings) {
        List<DataSource> sources = new ArrayList<>();
        for (String path : settings.values(PATH)) {
            sources.add(builder(settings)
                    .path(Path.of(path))
                    .id(sources.isEmpty() ? "eventloom" : "eventloom-" + (sources.size() + 1))
                    .watch());
        }
        return sources;
    }

    @Override
    public List<DataSource> openDefaults(Settings settings) {
        return isAskedFor(settings) ? List.of() : List.of(usual(settings));
    }

    @Override
    public List<DataSource> openCompanions(Settings settings) {
        return settings.values(PATH).isEmpty() && isAskedFor(settings) ? List.of(usual(settings)) : List.of();
    }

    /** A workspace may be named for another source's sake, so it counts only if it has logs. */
    private static boolean isAskedFor(Settings settings) {
        return settings.value(SESSION).isPresent()
                || settings.value(DOMAIN).isPresent()
                || settings.value(WORKSPACE)
                        .filter(folder -> Files.exists(Path.of(folder)
                                .resolve(variable("EVENTLOOM_PATH").orElse(".eventloom"))))
                        .isPresent();
    }

    private static EventloomSource.Builder builder(Settings settings) {
        EventloomSource.Builder builder = EventloomSource.builder();
        settings.value(WORKSPACE).map(Path::of).ifPresent(builder::workspace);
        settings.value(SESSION)
                .or(() -> variable("EVENTLOOM_THREAD")
                        .filter(thread -> settings.value(DOMAIN).isEmpty()))
                .ifPresent(builder::sessionId);
        settings.value(DOMAIN).or(() -> variable("ZAXY_DOMAIN")).ifPresent(builder::domain);
        return builder;
    }

    private static DataSource usual(Settings settings) {
        EventloomSource.Builder builder = builder(settings);
        variable("EVENTLOOM_PATH")
                .map(Path.of(settings.value(WORKSPACE).orElse(""))::resolve)
                .ifPresent(builder::path);
        return builder.watch();
    }

    /**
     * Zaxy's own variables move the usual places. They name no source, as they are not set for the dashboard's sake.
     */
    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
