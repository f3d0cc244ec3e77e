package io.agentdashboard.core.internal.diagnosis;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.NodeCounts;
import io.agentdashboard.core.internal.common.PlainText;
import io.agentdashboard.core.internal.common.SourceStatus;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.TreeMap;

/** The same state as the findings, in Prometheus's text format. */
public final class MetricsRoute extends BuiltInView {

    private final Checkup checkup;

    public MetricsRoute(Checkup checkup) {
        super("/metrics", "Metrics", "all-metrics", DataSource.class, OptionalInt.empty());
        this.checkup = checkup;
    }

    @Override
    public PlainText model(ViewRequest request) {
        Checkup.Report report = checkup.of(request);
        Map<String, Long> up = new LinkedHashMap<>();
        Map<String, Long> loading = new LinkedHashMap<>();
        for (SourceStatus source : report.sources()) {
            up.put(labels("source", source.id()), source.state() == Health.State.UNAVAILABLE ? 0L : 1L);
            loading.put(labels("source", source.id()), source.state() == Health.State.LOADING ? 1L : 0L);
        }
        Map<String, Long> bySeverity = new LinkedHashMap<>();
        Arrays.stream(Finding.Severity.values())
                .forEach(severity -> bySeverity.put(labels("severity", name(severity)), 0L));
        Map<String, Long> byKind = new TreeMap<>();
        for (Finding finding : report.findings()) {
            bySeverity.merge(labels("severity", name(finding.severity())), 1L, Long::sum);
            byKind.merge(
                    labels(
                            "kind",
                            finding.kind(),
                            "severity",
                            name(finding.severity()),
                            "source",
                            finding.source(),
                            "session_id",
                            requireNonNullElse(finding.sessionId(), "")),
                    1L,
                    Long::sum);
        }
        Map<String, Long> nodes = new TreeMap<>();
        for (Checkup.Examined run : report.runs()) {
            NodeCounts counts = run.nodes();
            Map.of(
                            "completed",
                            counts.completed(),
                            "in_progress",
                            counts.inProgress(),
                            "failed",
                            counts.failed(),
                            "queued",
                            counts.queued(),
                            "superseded",
                            counts.superseded(),
                            "unknown",
                            counts.unknown())
                    .forEach((state, count) -> nodes.put(
                            labels(
                                    "source",
                                    run.session().source(),
                                    "session_id",
                                    run.session().sessionId(),
                                    "state",
                                    state),
                            (long) count));
        }
        return new PlainText(
                "text/plain;version=0.0.4;charset=utf-8",
                gauge("source_up", "Whether a source can be read.", up)
                        + gauge(
                                "source_loading",
                                "Whether a source is still being read, so that findings may be missing.",
                                loading)
                        + gauge("findings", "Findings by severity.", bySeverity)
                        + gauge("findings_by_kind", "Findings by rule and session.", byKind)
                        + gauge("run_nodes", "The nodes of each examined run, by state.", nodes));
    }

    private static String gauge(String name, String help, Map<String, Long> samples) {
        String full = "agent_dashboard_" + name;
        StringBuilder text = new StringBuilder("# HELP " + full + " " + help + "\n# TYPE " + full + " gauge\n");
        samples.forEach((labels, value) ->
                text.append(full).append(labels).append(' ').append(value).append('\n'));
        return text.toString();
    }

    private static String labels(String... namesAndValues) {
        StringJoiner labels = new StringJoiner(",", "{", "}");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            labels.add(namesAndValues[i] + "=\""
                    + namesAndValues[i + 1]
                            .replace("\\", "\\\\")
                            .replace("\"", "\\\"")
                            .replaceAll("\\r\\n|[\\r\\n]", "\\\\n")
                    + '"');
        }
        return labels.toString();
    }

    private static String name(Finding.Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }
}
