package io.agentdashboard.eventloom.internal.rules;

import io.agentdashboard.eventloom.internal.line.Fields;
import java.util.List;

/** Goals, tasks, decisions and findings: what an agent sets out to do, and what it concludes. */
final class IntentRules {

    private IntentRules() {}

    /** False if the event is of another kind. */
    static boolean apply(Facts event) {
        Fields p = event.payload;
        switch (event.type) {
            case "goal.created" ->
                event.fromActor(
                        "created_goal",
                        event.entity("goal", p.text("title", "untitled"))
                                .summarised(p.first("description"))
                                .withRetention());
            case "task.proposed" -> taskProposed(event, p);
            case "task.claimed" -> event.from("actor", event.actor, "claimed_task", p.text("taskId", "unknown"));
            case "task.completed" ->
                event.fromActor(
                        "completed_task",
                        task(event, p.text("taskId", p.text("task", "unknown"))).summarised(p.first("summary")));
            case "decision.made" ->
                event.fromActor(
                        "made_decision",
                        event.entity("decision", p.text("decision", "decision:" + event.seq))
                                .summarised(p.raw("summary"), p.raw("rationale"), p.raw("alternatives_considered"))
                                .withRetention());
            case "context.policy" -> policy(event, p);
            case "issue.diagnosed" ->
                event.fromActor(
                        "diagnosed_issue",
                        event.entity("issue", p.text("issue", "issue:" + event.seq))
                                .summarised(p.raw("root_cause"), p.raw("evidence"), p.raw("fix"))
                                .with("status", "diagnosed"));
            case "verification.recorded" -> verification(event, p);
            case "handoff.created" ->
                event.fromActor(
                        "created_handoff",
                        event.entity("handoff", p.text("title", "handoff:" + event.seq))
                                .summarised(p.raw("summary"), p.raw("next_steps"), p.raw("risks"))
                                .with("status", "created"));
            case "user.preference_changed" -> preference(event, p);
            case "coordination.mission.created" ->
                event.fromActor(
                        "started_mission",
                        event.entity("mission", p.text("mission_id", p.text("parent_session_id", event.thread)))
                                .summarised(p.first("objective"))
                                .with("status", p.text("status", "active")));
            case "coordination.finding.reported" -> finding(event, p);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static EntityFact task(Facts event, String name) {
        return event.entity("task", name).copying("task_id", "taskId").withRetention();
    }

    private static void taskProposed(Facts event, Fields p) {
        EntityFact task = task(event, p.text("taskId", "task_" + event.seq)).summarised(p.first("summary", "title"));
        event.fromActor("proposed_task", task);
        String goal = p.first("goalTitle");
        if (goal != null) {
            event.from("goal", goal, "has_task", task.name());
        }
    }

    private static void policy(Facts event, Fields p) {
        String source = p.text("source", "context");
        String project = p.first("project");
        event.fromActor(
                "set_context_policy",
                event.entity("context_policy", project == null ? source : project + ":" + source)
                        .summarised(p.raw("status"), p.raw("instructions"))
                        .with("source", source)
                        .with("project", project)
                        .withRetention());
    }

    private static void verification(Facts event, Fields p) {
        String outcome = p.text("outcome", "unknown");
        event.fromActor(
                "recorded_verification",
                event.entity("verification", p.text("command", "verification:" + event.seq))
                        .summarised(outcome, p.raw("summary"), p.raw("evidence"))
                        .with("outcome", outcome));
    }

    private static void preference(Facts event, Fields p) {
        String user = p.text("userId", event.actor);
        String key = p.text("key", "preference");
        String value = p.first("value");
        EntityFact preference =
                event.entity("preference", user + ":" + key).summarised(value == null ? key : key + "=" + value);
        event.from("user", user, "has_" + key, preference.name());
    }

    private static void finding(Facts event, Fields p) {
        String worker = p.text("worker_id", p.text("worker_session_id", "worker"));
        EntityFact finding = event.entity("finding", p.text("finding_id", worker + ":finding:" + event.seq))
                .summarised(p.first("summary"))
                .with("status", p.text("status", "pending"))
                .with("worker_id", worker)
                .with("evidence_count", p.raw("evidence") instanceof List<?> evidence ? (long) evidence.size() : 0L)
                .copying("mission_id", "confidence", "claim_key", "claim_value");
        event.from("worker", worker, "worker_reported_finding", finding.name());
    }
}
