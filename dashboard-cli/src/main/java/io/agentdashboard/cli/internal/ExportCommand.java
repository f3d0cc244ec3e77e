package io.agentdashboard.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.Option;
import io.agentdashboard.core.internal.common.Standalone;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes one run as a single HTML file. */
final class ExportCommand {

    static final String NAME = "export";
    static final String SYNOPSIS = "dashboard export --session-id ID --out FILE [--prompts] [--files] [OPTIONS]";
    static final Option OUT = Option.text("out", "FILE", "The HTML file to write.");
    static final Option PROMPTS = Option.text("prompts", Flags.SWITCH, "Include prompts and responses.");
    static final Option FILES =
            Option.text("files", Flags.SWITCH, "Include the changes to files, and the output of tools.");

    private final Flags flags;
    private final String session;
    private final Path out;

    ExportCommand(Flags flags) {
        this.flags = flags;
        this.session =
                flags.value(Options.SESSION_ID).orElseThrow(() -> new Mistake("Name the run with --session-id ID."));
        this.out = Path.of(flags.value(OUT).orElseThrow(() -> new Mistake("Name the file to write with --out FILE.")))
                .toAbsolutePath();
        if (Files.isDirectory(out) || holdsSomethingElse(out)) {
            throw new Mistake(
                    out + " exists and is not an HTML file, so it is not overwritten. Name another with --out.");
        }
    }

    int run(OneLook look) {
        Standalone report = look.model(
                Standalone.class,
                Map.of("prompts", "" + flags.isOn(PROMPTS), "files", "" + flags.isOn(FILES)),
                "sessions",
                session,
                "report");
        try {
            Files.write(out, look.document(report, "run-report").getBytes(UTF_8));
        } catch (IOException e) {
            throw new Mistake("Cannot write " + out + ". Check that its folder exists, is writable and has room.");
        }
        System.err.println("Wrote " + out);
        return 0;
    }

    /** A slip must not put a report in the place of a database or a log. */
    private static boolean holdsSomethingElse(Path file) {
        if (!Files.isRegularFile(file) || file.toString().matches("(?is).*\\.html?")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !new String(in.readNBytes(15), UTF_8).matches("(?i)|<!doctype html>");
        } catch (IOException e) {
            return true;
        }
    }
}
