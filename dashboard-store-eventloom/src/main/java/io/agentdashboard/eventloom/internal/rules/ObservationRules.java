package io.agentdashboard.eventloom.internal.rules;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.internal.Blanks;
import io.agentdashboard.eventloom.internal.line.Fields;

/** Transcripts, files, commands and the session's own course: what an agent sees and does. */
final class ObservationRules {

    private static final int NEUTRAL_SUMMARY = 500;

    private ObservationRules() {}

    /** False if the event is of another kind. */
    static boolean apply(Facts event) {
        Fields p = event.payload;
        switch (event.type) {
            case "transcript.turn" -> turn(event, p);
            case "document.indexed" -> document(event, p);
            case "code.file.indexed" -> codeFile(event, p);
            case "code.symbol.indexed" -> symbol(event, p);
            case "command.completed" ->
                observed(
                        event,
                        event.session(),
                        "completed_command",
                        "observed_command",
                        inSession(event, "command_run", p.text("command", "command") + ":" + event.seq)
                                .summarised(p.text("outcome", "unknown"), p.first("command"))
                                .copying("command", "exit_code", "outcome"));
            case "tool.call.completed" ->
                observed(
                        event,
                        event.session(),
                        "completed_tool_call",
                        "observed_tool_call",
                        inSession(event, "tool_call", p.text("tool_name", "tool") + ":" + p.text("call_id", event.seq))
                                .summarised(p.text("status", "unknown"), p.raw("result_summary"))
                                .copying("tool_name", "status", "call_id"));
            case "file.edit.applied" ->
                observed(
                        event,
                        event.session(),
                        "applied_file_edit",
                        "observed_file_edit",
                        inSession(event, "file_edit", p.text("path", "file") + ":" + event.seq)
                                .summarised(p.text("operation", "modified"), p.raw("summary"))
                                .copying("path", "operation", "line_count"));
            case "hook.checkpoint" -> checkpoint(event, p);
            case "session.genesis" -> genesis(event, p);
            case "session.ended" ->
                event.fromSession(
                        event.session(),
                        "ended_session",
                        inSession(event, "session_end", "session-ended:" + event.seq)
                                .summarised(p.text("status", "unknown"), p.text("reason", "ended"))
                                .copying("status", "reason"));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static EntityFact inSession(Facts event, String type, String name) {
        return event.entity(type, event.session() + ":" + name);
    }

    private static void observed(Facts event, String session, String bySession, String byTask, EntityFact observation) {
        event.fromSession(session, bySession, observation);
        String task = event.payload.first("task_id", "taskId");
        if (task != null) {
            event.from("task", task, byTask, observation.name());
        }
    }

    private static void checkpoint(Facts event, Fields p) {
        observed(
                event,
                event.thread,
                "recorded_checkpoint",
                "has_checkpoint",
                event.entity("hook_checkpoint", event.thread + ":checkpoint:" + event.seq)
                        .summarised(p.first("summary"))
                        .copying("source", "reason", "turn_count", "workspace"));
    }

    private static void genesis(Facts event, Fields p) {
        event.fromSession(
                event.session(),
                "initialized_workspace",
                event.entity("workspace", p.text("root", "workspace"))
                        .summarised(
                                p.text("workspace_type", "generic_workspace"),
                                "workspace profile",
                                p.text("instructions_profile", "generic"))
                        .copying("root", "workspace_type", "instructions_profile", "confidence", "signals"));
    }

    private static void turn(Facts event, Fields p) {
        String source = p.text("source", "transcript");
        String role = p.text("role", event.actor);
        neutral(
                event,
                "transcript",
                event.entity("transcript_turn", source + ":turn-" + p.text("turn_index", event.seq))
                        .summarised(role + ":", p.first("content"))
                        .with("transcript_source", source)
                        .with("transcript_role", role)
                        .with("transcript_turn_index", requireNonNullElse(p.raw("turn_index"), (long) event.seq))
                        .copying("redacted_paths"));
    }

    private static void document(Facts event, Fields p) {
        String path = p.text("path", "document");
        Object start = p.first("start_line") == null ? (Object) 1L : p.raw("start_line");
        Object end = p.first("end_line") == null ? start : p.raw("end_line");
        neutral(
                event,
                "document",
                event.entity("document", path + ":" + Fields.asText(start) + "-" + Fields.asText(end))
                        .summarised(p.first("content"))
                        .citing(path, start, end));
    }

    private static void neutral(Facts event, String kind, EntityFact original) {
        String content = Blanks.squeeze(event.payload.text("content", ""));
        int length = content.codePointCount(0, content.length());
        EntityFact neutral = event.entity("neutral_substrate", "neutral:" + kind + ":" + original.name())
                .summarised(content.substring(0, content.offsetByCodePoints(0, Math.min(length, NEUTRAL_SUMMARY))));
        event.add(new RelationFact(neutral.name(), "neutral_substrate_cites_source", original.name(), null, null));
    }

    private static void codeFile(Facts event, Fields p) {
        String path = p.text("path", "code-file");
        event.fromActor(
                "indexed_code_file",
                event.entity("code_file", path)
                        .summarised(p.text("language", "unknown"), "source file with", p.text("lines", 0), "lines")
                        .citing(path, null, null)
                        .copying("language", "bytes", "lines"));
    }

    private static void symbol(Facts event, Fields p) {
        String path = p.text("path", "code-file");
        String name = p.text("qualified_name", p.text("name", "symbol"));
        EntityFact symbol = event.entity("code_symbol", path + "::" + name)
                .summarised(
                        p.first("language"),
                        p.first("kind"),
                        name,
                        "defined in",
                        path + ":" + p.text("start_line", 1) + "-" + p.text("end_line", p.text("start_line", 1)))
                .citing(path, p.raw("start_line"), p.raw("end_line"))
                .copying("language")
                .with("symbol_name", p.raw("name"))
                .with("qualified_name", name)
                .with("symbol_kind", p.raw("kind"));
        event.from("code_file", path, "defines_symbol", symbol.name());
    }
}
