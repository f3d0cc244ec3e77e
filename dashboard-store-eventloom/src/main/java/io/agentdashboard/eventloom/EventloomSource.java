package io.agentdashboard.eventloom;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.eventloom.internal.follow.LogFolder;
import io.agentdashboard.eventloom.internal.follow.Logs;
import io.agentdashboard.eventloom.internal.graph.Projections;
import io.agentdashboard.eventloom.internal.search.TextIndex;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Follows a folder of Eventloom logs, or one log, and projects each into its memory graph. It takes no lock and creates
 * nothing there. Reading begins at once, in the background; the index for text search goes into the temporary folder.
 * Thread-safe.
 *
 * <pre>{@code
 * Dashboard.builder().source(EventloomSource.watch(Path.of(".eventloom"))).build();
 * }</pre>
 */
public final class EventloomSource extends LogSource implements RecallSource, GraphSource {

    private final LogFolder folder;

    private EventloomSource(Scope scope, TextIndex text) {
        super(scope, text, new Projections());
        folder = new LogFolder(scope.path(), logs -> {
            text.follow(logs);
            graphs.retain(logs);
        });
        folder.start();
    }

    /** Follows a folder of logs or one log, which need not exist yet. */
    public static EventloomSource watch(Path path) {
        return builder().path(path).watch();
    }

    /** For more than a path. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public DataSource snapshot() {
        Logs logs = current();
        return new LogSource(scope, text, graphs) {
            @Override
            Logs current() {
                return logs;
            }
        };
    }

    @Override
    public void close() {
        folder.close();
        text.close();
        graphs.close();
    }

    @Override
    Logs current() {
        return folder.look();
    }

    /** Collects what an {@link EventloomSource} is to read. Not thread-safe. */
    public static final class Builder {

        private static final String FOLDER = ".eventloom";

        private String id = "eventloom";
        private @Nullable Path workspace;
        private @Nullable Path path;
        private @Nullable String domain;
        private @Nullable String sessionId;

        private Builder() {}

        /** Tells this source from others. By default, {@code eventloom}. */
        public Builder id(String id) {
            this.id = requireNonNull(id, "id");
            return this;
        }

        /**
         * The agent's project. By default, the folder that holds the path's {@code .eventloom}, or else the current
         * one.
         */
        public Builder workspace(Path workspace) {
            this.workspace = workspace.toAbsolutePath().normalize();
            return this;
        }

        /** A folder of logs, or one log. By default, the workspace's {@code .eventloom}. */
        public Builder path(Path path) {
            this.path = path.toAbsolutePath().normalize();
            return this;
        }

        /** The project's name, which makes {@code <name>-default} the usual log. By default, the workspace's name. */
        public Builder domain(String domain) {
            this.domain = Scope.slug(domain);
            return this;
        }

        /** The log that is meant where a request names none. The others are still shown. */
        public Builder sessionId(String sessionId) {
            this.sessionId = requireNonNull(sessionId, "sessionId");
            return this;
        }

        /** Begins to follow the logs. */
        public EventloomSource watch() {
            Path project = workspace != null ? workspace : workspaceAround(path);
            Scope scope = new Scope(
                    id,
                    project,
                    requireNonNullElse(path, project.resolve(FOLDER)),
                    path != null,
                    requireNonNullElse(domain, Scope.slug(Objects.toString(project.getFileName(), ""))),
                    sessionId == null && domain != null ? domain + "-default" : sessionId);
            return new EventloomSource(scope, new TextIndex(Path.of(System.getProperty("java.io.tmpdir"))));
        }

        private static Path workspaceAround(@Nullable Path logs) {
            for (Path part = logs; part != null; part = part.getParent()) {
                if (part.endsWith(FOLDER)) {
                    return requireNonNull(part.getParent());
                }
            }
            return Path.of("").toAbsolutePath();
        }
    }
}
