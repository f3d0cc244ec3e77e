package io.agentdashboard.signet.internal;

import static io.agentdashboard.signet.internal.Cells.code;
import static io.agentdashboard.signet.internal.Cells.error;
import static io.agentdashboard.signet.internal.Cells.flag;
import static io.agentdashboard.signet.internal.Cells.millis;
import static io.agentdashboard.signet.internal.Cells.number;
import static io.agentdashboard.signet.internal.Cells.prose;
import static io.agentdashboard.signet.internal.Cells.seconds;
import static io.agentdashboard.signet.internal.Cells.status;
import static io.agentdashboard.signet.internal.Cells.text;
import static io.agentdashboard.signet.internal.Cells.time;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.service.Cell;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.NoAnswer;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Inventory section, further pages of its documents, and one document's chunks. */
record InventoryPanels(Daemon daemon, MemoryList memories, Sensitivity content) {

    /** Few, as the daemon sends each document's whole text with it. */
    private static final int DOCUMENTS = 10;

    private static final int CHUNKS = 50;
    private static final Pattern ITEM = Pattern.compile("(?:documents|chunks:(.+)):([0-9]{1,7})");

    List<Part> parts() {
        return List.of(
                new Part("Documents", content, panel -> documents(panel, 0)),
                new Part("Connectors", Sensitivity.CONFIDENTIAL, this::connectors),
                Part.of("Skills", this::skills),
                Part.of("Skill usage", this::skillUsage),
                Part.of("Harnesses", this::harnesses),
                Part.of("Git sync", this::git),
                new Part("Secrets", Sensitivity.CONFIDENTIAL, this::secrets));
    }

    List<Part> item(String item) {
        Matcher parts = ITEM.matcher(item);
        if (!parts.matches()) {
            return List.of();
        }
        int offset = Integer.parseInt(parts.group(2));
        return List.of(
                parts.group(1) == null
                        ? new Part("Documents", content, panel -> documents(panel, offset))
                        : new Part("Chunks", content, panel -> chunks(panel, parts.group(1), offset)));
    }

    private void documents(Panel.Builder panel, int offset) {
        Route.Call call = Route.DOCUMENTS.call().with("offset", offset);
        JsonNode answer;
        try {
            answer = daemon.get(call.with("limit", DOCUMENTS));
        } catch (NoAnswer e) {
            if (e.kind() != NoAnswer.Kind.TOO_LARGE) {
                throw e;
            }
            answer = daemon.get(call.with("limit", 2));
        }
        List<JsonNode> documents = Part.rows(panel, answer.path("documents"));
        panel.columns("Title", "From", "Status", "Chunks", "Added", "Error");
        for (JsonNode document : documents) {
            Cell title = Cell.text(requireNonNullElse(Values.text(document.path("title")), "No title"));
            boolean readable = document.path("chunk_count").asLong() > 0
                    && !document.path("status").asText().equals("deleted");
            panel.row(
                    readable ? title.leadingTo("chunks:" + document.path("id").asText() + ":0") : title,
                    document.hasNonNull("source_url") ? code(document, "source_url") : text(document, "source_type"),
                    status(document, "status"),
                    number(document, "chunk_count"),
                    time(document, "created_at"),
                    error(document, "error"));
        }
        turn(panel, "documents:", offset, documents.size(), answer.path("total").asLong());
    }

    /** A chunk is a memory, and may have been forgotten like one. */
    private void chunks(Panel.Builder panel, String document, int offset) {
        List<JsonNode> all = Values.items(daemon.get(Route.CHUNKS.of(document)).path("chunks"));
        List<JsonNode> page = all.stream().skip(offset).limit(CHUNKS).toList();
        Set<String> live = memories.live(
                        page.stream().map(chunk -> chunk.path("id").asText()).toList())
                .keySet();
        panel.fact("Document", Cell.code(document)).columns("Number", "Text");
        page.forEach(chunk -> panel.row(
                Cell.number(chunk.path("chunk_index").asLong() + 1),
                live.contains(chunk.path("id").asText())
                        ? prose(chunk, "content")
                        : Cell.status("forgotten", Cell.Tone.NEUTRAL)));
        turn(panel, "chunks:" + document + ":", offset, page.size(), all.size());
    }

    private static void turn(Panel.Builder panel, String item, int offset, int shown, long total) {
        if (shown > 0 && shown < total) {
            panel.fact("Shown", Cell.text((offset + 1) + " to " + (offset + shown) + " of " + total));
        }
        if (shown > 0 && offset + shown < total) {
            panel.fact("More", Cell.text("Next page").leadingTo(item + (offset + shown)));
        }
    }

    private void connectors(Panel.Builder panel) {
        panel.columns("Connector", "Provider", "Status", "Last sync", "Last error")
                .note("Their settings hold credentials, and are never shown.");
        Part.rows(panel, daemon.get(Route.CONNECTORS).path("connectors"))
                .forEach(connector -> panel.row(
                        text(connector, "display_name"),
                        text(connector, "provider"),
                        status(connector, "status"),
                        connector.path("last_sync_at").isNull() ? Cell.text("Never") : time(connector, "last_sync_at"),
                        error(connector, "last_error")));
    }

    private void skills(Panel.Builder panel) {
        panel.columns("Skill", "Version", "Description");
        Part.rows(panel, daemon.get(Route.SKILLS).path("skills"))
                .forEach(skill -> panel.row(code(skill, "name"), text(skill, "version"), prose(skill, "description")));
    }

    private void skillUsage(Panel.Builder panel) {
        JsonNode usage = daemon.get(Route.SKILL_USAGE);
        panel.fact("Calls", number(usage, "totalCalls")).columns("Most used", "Calls", "Succeeded", "Mean time");
        Part.rows(panel, usage.path("topSkills"))
                .forEach(skill -> panel.row(
                        code(skill, "skillName"),
                        number(skill, "count"),
                        number(skill, "successCount"),
                        millis(skill, "avgLatencyMs")));
    }

    private void harnesses(Panel.Builder panel) {
        panel.columns("Harness", "Set up", "Last seen");
        Part.rows(panel, daemon.get(Route.HARNESSES).path("harnesses"))
                .forEach(harness ->
                        panel.row(text(harness, "name"), flag(harness, "exists"), time(harness, "lastSeen")));
    }

    private void git(Panel.Builder panel) {
        JsonNode git = daemon.get(Route.GIT_SETTINGS);
        panel.fact("Enabled", flag(git, "enabled"))
                .fact("Commits itself", flag(git, "autoCommit"))
                .fact("Syncs itself", flag(git, "autoSync"))
                .fact("Interval", seconds(git, "syncInterval"))
                .fact("Remote", code(git, "remote"))
                .fact("Branch", code(git, "branch"));
    }

    private void secrets(Panel.Builder panel) {
        panel.columns("Name").note("Only their names are read.");
        Part.rows(panel, daemon.get(Route.SECRET_NAMES).path("secrets"))
                .forEach(name -> panel.row(Cell.code(Values.text(name))));
    }
}
