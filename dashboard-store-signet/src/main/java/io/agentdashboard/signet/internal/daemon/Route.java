package io.agentdashboard.signet.internal.daemon;

import io.agentdashboard.rest.internal.Remote;
import java.time.Duration;
import java.util.regex.Pattern;

/**
 * Every route that is ever called, all by GET. Being a GET is not enough to be here: recall counts accesses, the
 * embedding and greeting routes call models, the projection blocks the daemon, git status runs git, the update check
 * asks the internet, and the configuration holds keys.
 */
public enum Route {
    STATUS("/api/status", "readonly", 0),
    WHO_AM_I("/api/auth/whoami", "readonly", 60),
    FEATURES("/api/features", "readonly", 60),
    PIPELINE("/api/pipeline/status", "readonly", 9),
    EMBEDDING_GAPS("/api/repair/embedding-gaps", "admin", 60),
    ERRORS("/api/analytics/errors", "operator", 15),
    DREAMING("/api/dream/status", "admin", 30),
    MODEL_USAGE("/api/telemetry/stats", "readonly", 60),

    MEMORIES("/api/memories", "readonly", 0),
    MEMORY_TOTALS("/api/memory/timeline", "readonly", 0),
    MEMORY("/api/memory/{id}", "readonly", 0),
    HISTORY("/api/memory/{id}/history", "readonly", 15),
    TIMELINE("/api/timeline/{id}", "operator", 30),
    KEYWORD_SEARCH("/memory/search", "readonly", 15),
    SIMILAR("/memory/similar", "readonly", 60),
    EMBEDDINGS("/api/embeddings", "readonly", 0),
    CONSTELLATION("/api/knowledge/constellation", "readonly", 30),

    SESSIONS("/api/sessions", "readonly", 9),
    PRESENCE("/api/cross-agent/presence", "readonly", 9),
    AGENTS("/api/agents", "readonly", 60),
    CHECKPOINTS("/api/checkpoints", "readonly", 30),
    SUMMARIES("/api/sessions/summaries", "readonly", 30),
    CONTINUITY("/api/analytics/continuity", "operator", 30),
    TASKS("/api/tasks", "readonly", 9),
    TASK_RUNS("/api/tasks/{id}/runs", "readonly", 9),
    TASK_STREAM("/api/tasks/{id}/stream", "readonly", 0),

    DOCUMENTS("/api/documents", "agent", 60),
    CHUNKS("/api/documents/{id}/chunks", "agent", 60),
    CONNECTORS("/api/connectors", "readonly", 30),
    SKILLS("/api/skills", "readonly", 60),
    SKILL_USAGE("/api/skills/analytics", "operator", 60),
    HARNESSES("/api/harnesses", "readonly", 60),
    GIT_SETTINGS("/api/git/config", "readonly", 60),
    SECRET_NAMES("/api/secrets", "readonly", 60),

    LOGS("/api/logs", "readonly", 0),
    LOG_STREAM("/api/logs/stream", "readonly", 0);

    /** An id has a digit, so it is never a word like "search", which in its place would make a route that recalls. */
    private static final Pattern ID = Pattern.compile("(?=.*[0-9])[A-Za-z0-9][\\w:.-]{0,199}");

    private final String template;
    private final String role;
    private final int seconds;

    Route(String template, String role, int seconds) {
        this.template = template;
        this.role = role;
        this.seconds = seconds;
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** A call of a route that has no id. */
    public Call call() {
        return new Call(this, template);
    }

    public Call of(String id) {
        if (!isId(id)) {
            throw new Absent("Signet has nothing with this id.", false);
        }
        return new Call(this, template.replace("{id}", id));
    }

    /** The least role that may call it. */
    String role() {
        return role;
    }

    /** How long an answer is kept. */
    Duration lifetime() {
        return Duration.ofSeconds(seconds);
    }

    /** Whether a 404 in JSON is about the thing asked for. Elsewhere an older version has taken a word for an id. */
    boolean namesAThing() {
        return template.contains("{id}") || this == SIMILAR;
    }

    /** A route with its id and parameters. Only a route makes one. */
    public static final class Call {

        final Route route;
        final String path;

        private Call(Route route, String path) {
            this.route = route;
            this.path = path;
        }

        public Call with(String parameter, Object value) {
            return new Call(
                    route, path + (path.contains("?") ? "&" : "?") + parameter + "=" + Remote.encode(value.toString()));
        }
    }
}
