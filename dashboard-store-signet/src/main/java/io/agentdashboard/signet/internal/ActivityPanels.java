package io.agentdashboard.signet.internal;

import static io.agentdashboard.signet.internal.Cells.code;
import static io.agentdashboard.signet.internal.Cells.flag;
import static io.agentdashboard.signet.internal.Cells.name;
import static io.agentdashboard.signet.internal.Cells.number;
import static io.agentdashboard.signet.internal.Cells.prose;
import static io.agentdashboard.signet.internal.Cells.text;
import static io.agentdashboard.signet.internal.Cells.time;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The Activity section. */
record ActivityPanels(Daemon daemon, Sensitivity content) {

    private static final int PROJECTS = 5;
    private static final int ROWS = 10;
    private static final int SCORES = 50;
    private static final Route.Call PRESENCE = Route.PRESENCE.call().with("include_self", true);
    private static final Route.Call CONTINUITY = Route.CONTINUITY.call().with("limit", SCORES);

    List<Part> parts(Part tasks) {
        return List.of(
                Part.of("Live sessions", this::sessions),
                Part.of("Agents", this::agents),
                Part.of("Active agents", this::presence),
                tasks,
                Part.of("Continuity scores", this::continuity),
                new Part("Checkpoints", content, this::checkpoints),
                new Part("Summaries", content, this::summaries));
    }

    private void sessions(Panel.Builder panel) {
        panel.columns("Session", "Through", "Since", "Memory");
        Part.rows(panel, daemon.get(Route.SESSIONS).path("sessions"))
                .forEach(session -> panel.row(
                        code(session, "key"),
                        text(session, "runtimePath"),
                        time(session, "claimedAt"),
                        flag(session, "bypassed", "Bypassed", "In use")));
    }

    private void presence(Panel.Builder panel) {
        panel.columns("Agent", "Harness", "Session", "Project", "Last seen");
        Part.rows(panel, daemon.get(PRESENCE).path("sessions"))
                .forEach(agent -> panel.row(
                        text(agent, "agentId"),
                        text(agent, "harness"),
                        code(agent, "sessionKey"),
                        code(agent, "project"),
                        time(agent, "lastSeenAt")));
    }

    private void agents(Panel.Builder panel) {
        panel.columns("Agent", "Reads", "Group", "Created");
        Part.rows(panel, daemon.get(Route.AGENTS).path("agents"))
                .forEach(agent -> panel.row(
                        text(agent, "name"),
                        text(agent, "read_policy"),
                        text(agent, "policy_group"),
                        time(agent, "created_at")));
    }

    private void continuity(Panel.Builder panel) {
        JsonNode answer = daemon.get(CONTINUITY);
        List<JsonNode> scores = Values.items(answer.path("scores"));
        panel.columns("Time", "Session", "Project", "Score", "Recalled", "Used");
        if (!scores.isEmpty()) {
            panel.fact("Latest", number(answer, "summary/latest"))
                    .fact("Average", number(answer, "summary/average"))
                    .fact("Trend", number(answer, "summary/trend"));
        }
        for (JsonNode score : scores) {
            Instant at = Values.time(score.path("created_at"));
            Double value = Values.number(score.path("score"));
            if (at != null && value != null) {
                panel.reading(at, value);
            }
        }
        scores.stream()
                .limit(ROWS)
                .forEach(score -> panel.row(
                        time(score, "created_at"),
                        code(score, "session_key"),
                        code(score, "project"),
                        number(score, "score"),
                        number(score, "memories_recalled"),
                        number(score, "memories_used")));
    }

    /** No route lists the projects, so they are taken from where they turn up. */
    private void checkpoints(Panel.Builder panel) {
        panel.columns("Time", "Session", "Trigger", "Prompts", "Digest")
                .note("The latest " + ROWS + " of up to " + PROJECTS
                        + " projects that have an active agent or a continuity score.");
        Stream.of(daemon.getIfOffered(PRESENCE), daemon.getIfOffered(CONTINUITY))
                .flatMap(answer -> answer.findValues("project").stream())
                .flatMap(project -> Stream.ofNullable(Values.text(project)))
                .distinct()
                .limit(PROJECTS)
                .flatMap(project -> Values.items(daemon.get(Route.CHECKPOINTS
                                        .call()
                                        .with("project", project)
                                        .with("limit", ROWS))
                                .path("checkpoints"))
                        .stream())
                .sorted(Comparator.comparing((JsonNode checkpoint) ->
                                checkpoint.path("created_at").asText())
                        .reversed())
                .limit(ROWS)
                .forEach(checkpoint -> panel.row(
                        time(checkpoint, "created_at"),
                        code(checkpoint, "session_key"),
                        name(checkpoint.path("trigger").asText()),
                        number(checkpoint, "prompt_count"),
                        prose(checkpoint, "digest")));
    }

    private void summaries(Panel.Builder panel) {
        JsonNode answer = daemon.get(Route.SUMMARIES.call().with("limit", ROWS));
        panel.fact("In all", number(answer, "total")).columns("Until", "Kind", "Project", "Tokens", "Summary");
        Part.rows(panel, answer.path("summaries"))
                .forEach(summary -> panel.row(
                        time(summary, "latest_at"),
                        text(summary, "kind"),
                        code(summary, "project"),
                        number(summary, "token_count"),
                        prose(summary, "content")));
    }
}
