package io.agentdashboard.signet.internal;

import static io.agentdashboard.signet.internal.Cells.eachField;
import static io.agentdashboard.signet.internal.Cells.error;
import static io.agentdashboard.signet.internal.Cells.flag;
import static io.agentdashboard.signet.internal.Cells.name;
import static io.agentdashboard.signet.internal.Cells.number;
import static io.agentdashboard.signet.internal.Cells.seconds;
import static io.agentdashboard.signet.internal.Cells.share;
import static io.agentdashboard.signet.internal.Cells.status;
import static io.agentdashboard.signet.internal.Cells.text;
import static io.agentdashboard.signet.internal.Cells.time;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.service.Cell;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Daemon;
import io.agentdashboard.signet.internal.daemon.Route;
import java.util.List;

/** The Health section. Its diagnostics come with the pipeline's status, which the least role may read. */
record HealthPanels(Daemon daemon, Monitor monitor) {

    List<Part> parts() {
        return List.of(
                Part.of("Daemon", this::summary),
                Part.of("Access", this::access),
                Part.of("Score by domain", this::domains),
                Part.of("Providers", this::providers),
                Part.of("Embeddings", this::embeddings),
                Part.of("Duplicates", this::duplicates),
                Part.of("Update", this::update),
                Part.of("Feature flags", this::features));
    }

    private void summary(Panel.Builder panel) {
        JsonNode status = monitor.status();
        panel.fact("Version", text(status, "version"))
                .fact("Uptime", seconds(status, "uptime"))
                .fact("Started", time(status, "startedAt"))
                .fact("Its own verdict", status(status, "health/status"))
                .fact("Score", share(status, "health/score"));
    }

    private void access(Panel.Builder panel) {
        Identity identity = Identity.of(daemon.get(Route.WHO_AM_I), daemon.hasToken());
        panel.fact("Mode", Cell.text(identity.mode()));
        if (identity.role() == null) {
            panel.fact("Role", Cell.text("None")).note(identity.describe());
        } else {
            panel.fact("Role", Cell.text(identity.role()))
                    .fact("Token expires", Cell.time(identity.expiry()))
                    .fact("Scope", Cell.text(identity.scope().isEmpty() ? "All" : identity.scope()));
        }
    }

    private void domains(Panel.Builder panel) {
        panel.columns("Domain", "Status", "Score");
        eachField(diagnostics(), (name, domain) -> {
            if (domain.has("score") && !name.equals("composite")) {
                boolean off = domain.path("status").asText().equals("disabled");
                panel.row(name(name), status(domain, "status"), off ? Cell.share(null) : share(domain, "score"));
            }
        });
    }

    private void providers(Panel.Builder panel) {
        panel.columns("Use", "Configured", "Resolved", "In effect");
        eachField(
                monitor.status().path("providerResolution"),
                (use, provider) -> panel.row(
                        name(use),
                        text(provider, "configured"),
                        text(provider, "resolved"),
                        provider.path("effective").isNull() ? Cell.text("None") : text(provider, "effective")));
    }

    /** Only an admin may ask for the count of what is missing. */
    private void embeddings(Panel.Builder panel) {
        JsonNode embedding = monitor.status().path("embedding");
        panel.fact("Provider", text(embedding, "provider"))
                .fact("Model", text(embedding, "model"))
                .fact("Available", flag(embedding, "available"));
        JsonNode gaps = daemon.getIfOffered(Route.EMBEDDING_GAPS.call());
        if (gaps.path("total").asLong() > 0 && gaps.hasNonNull("unembedded")) {
            panel.fact(
                            "Coverage",
                            Cell.share(1
                                    - gaps.get("unembedded").asDouble()
                                            / gaps.get("total").asDouble()))
                    .fact("Without a vector", number(gaps, "unembedded"));
        } else {
            panel.fact(
                    "Coverage",
                    share(daemon.getIfOffered(Route.PIPELINE.call()), "diagnostics/index/embeddingCoverage"));
        }
    }

    private void duplicates(Panel.Builder panel) {
        JsonNode duplicate = diagnostics().path("duplicate");
        panel.fact("Exact duplicates", number(duplicate, "exactDuplicates"))
                .fact("Groups", number(duplicate, "exactClusters"))
                .fact("Share of all", share(duplicate, "duplicateRatio"));
    }

    private void update(Panel.Builder panel) {
        JsonNode update = monitor.status().path("update");
        if (update.path("updateAvailable").asBoolean()) {
            panel.fact(
                    "Available",
                    Cell.status(requireNonNullElse(Values.text(update.path("latestVersion")), "Yes"), Cell.Tone.BUSY));
        } else {
            panel.fact("Available", Cell.text(update.hasNonNull("lastCheckAt") ? "None" : "Not checked yet"));
        }
        panel.fact("Last check", time(update, "lastCheckAt")).fact("Installs itself", flag(update, "autoInstall"));
        if (update.hasNonNull("pendingRestart")) {
            panel.fact("Waiting for a restart", text(update, "pendingRestart"));
        }
        if (update.hasNonNull("lastError")) {
            panel.fact("Last error", error(update, "lastError"));
        }
    }

    private void features(Panel.Builder panel) {
        panel.columns("Feature", "State");
        eachField(
                daemon.get(Route.FEATURES),
                (name, flag) -> panel.row(Cell.code(name), Cell.text(flag.asBoolean() ? "On" : "Off")));
    }

    private JsonNode diagnostics() {
        return daemon.get(Route.PIPELINE).path("diagnostics");
    }
}
