package io.agentdashboard.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.Option;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.common.Words;
import io.agentdashboard.core.internal.diagnosis.Checkup;
import io.agentdashboard.core.internal.diagnosis.Finding;
import io.agentdashboard.servlet.internal.http.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Prints what needs attention, and tells a script by its exit status. */
final class CheckCommand {

    static final String NAME = "check";
    static final String SYNOPSIS = "dashboard check [--json] [--fail-on LEVEL] [--session-id ID] [OPTIONS]";
    static final Option FAIL_ON =
            Option.text("fail-on", "LEVEL", "Exit 1 at or above info, warning or error; or never. Default: error.");
    static final Option JSON = Option.text("json", Flags.SWITCH, "Print the findings as JSON.");

    private final Flags flags;
    private final List<Finding.Severity> failing;

    CheckCommand(Flags flags) {
        this.flags = flags;
        String level = flags.value(FAIL_ON).orElse("error").toLowerCase(Locale.ROOT);
        if (!level.matches("info|warning|error|never")) {
            throw new Mistake("--fail-on: '" + level + "' is not info, warning, error or never.");
        }
        this.failing = Arrays.stream(Finding.Severity.values())
                .dropWhile(severity -> !severity.name().equalsIgnoreCase(level))
                .toList();
    }

    int run(OneLook look) {
        Optional<String> only = flags.value(Options.SESSION_ID);
        Checkup.Report report = look.model(
                Checkup.Report.class, only.map(id -> Map.of("session_id", id)).orElse(Map.of()), "diagnosis");
        boolean anyDown = report.sources().stream().anyMatch(source -> source.state() == Health.State.UNAVAILABLE);
        if (only.isPresent() && report.runs().isEmpty() && report.logs() == 0 && !anyDown) {
            throw new Mistake("There is no session '" + only.get() + "'.");
        }
        // JSON is UTF-8, whatever the terminal's encoding.
        if (flags.isOn(JSON)) {
            System.out.writeBytes((Json.pretty(report) + "\n").getBytes(UTF_8));
        } else {
            print(report);
        }
        System.out.flush();
        return report.findings().stream().map(Finding::severity).anyMatch(failing::contains) ? 1 : 0;
    }

    private static void print(Checkup.Report report) {
        for (Checkup.Group group : report.groups()) {
            Finding first = group.findings().get(0);
            Session run = group.run();
            line(first.source()
                    + (first.sessionId() == null ? "" : " " + first.sessionId())
                    + (run == null ? "" : " (" + run.status() + ")"));
            group.findings()
                    .forEach(finding -> line("  %-8s %-22s %s"
                            .formatted(
                                    finding.severity().name().toLowerCase(Locale.ROOT),
                                    finding.kind(),
                                    finding.message())));
        }
        Function<Finding.Severity, Long> count = severity -> report.findings().stream()
                .filter(finding -> finding.severity() == severity)
                .count();
        line(Words.count(count.apply(Finding.Severity.ERROR), "error") + " and "
                + Words.count(count.apply(Finding.Severity.WARNING), "warning") + " in "
                + Words.count(report.runs().size(), "run") + ", " + Words.count(report.logs(), "log") + " and "
                + Words.count(report.sources().size(), "source") + ".");
    }

    /** Ids are outside text, and must not steer the terminal. */
    private static void line(String text) {
        System.out.println(text.replaceAll("\\p{Cc}", "?"));
    }
}
