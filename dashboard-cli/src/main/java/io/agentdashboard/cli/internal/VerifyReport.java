package io.agentdashboard.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.api.log.SkippedFile;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What {@code dashboard verify} prints. */
final class VerifyReport {

    private VerifyReport() {}

    static String progress(EventLog log) {
        return printable("Verifying " + log.id() + ": " + log.chain().percentRead() + "%, " + events(log));
    }

    static String line(EventLog log) {
        Chain chain = log.chain();
        Chain.Fault fault = chain.fault();
        StringBuilder line = new StringBuilder(log.path()).append(": ").append(state(log));
        if (fault != null) {
            line.append(" at seq " + fault.seq() + " (line " + fault.line() + ", " + fault.code() + ")");
        }
        line.append(", ").append(events(log));
        if (fault != null) {
            line.append(". ").append(fault.cause());
        } else if (log.last() != null) {
            line.append(", last hash ").append(log.last().hash());
        }
        if (chain.badLineCount() > (fault != null && chain.badLines().contains(fault) ? 1 : 0)) {
            line.append(" Lines with no event: " + chain.badLineCount() + ", the first at line "
                    + chain.badLines().get(0).line() + ".");
        }
        if (chain.pendingLine() != null) {
            line.append(fault == null ? "." : "")
                    .append(" Line " + chain.pendingLine() + " is half written (a torn tail), and is left pending.");
        }
        return printable(line.toString());
    }

    static String line(SkippedFile file) {
        return printable(file.path() + (file.unreadable() ? ": unreadable. " : ": skipped. ") + file.reason());
    }

    /** In ASCII, so that it reads the same in every locale. */
    static String json(boolean ok, List<EventLog> logs, List<SkippedFile> skipped) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(text)) {
            out.writeStartObject();
            out.writeBooleanField("ok", ok);
            out.writeArrayFieldStart("logs");
            for (EventLog log : logs) {
                write(out, log);
            }
            out.writeEndArray();
            out.writeArrayFieldStart("skipped");
            for (SkippedFile file : skipped) {
                out.writeStartObject();
                out.writeStringField("path", file.path());
                out.writeStringField("reason", file.reason());
                out.writeBooleanField("unreadable", file.unreadable());
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, EventLog log) throws IOException {
        Optional<Event> last = Optional.ofNullable(log.last());
        Optional<Chain.Fault> fault = Optional.ofNullable(log.chain().fault());
        out.writeStartObject();
        out.writeStringField("path", log.path());
        out.writeStringField("session_id", log.id());
        out.writeStringField("state", state(log));
        out.writeBooleanField("ok", log.chain().state() == Chain.State.INTACT);
        out.writeNumberField("total_events", log.events());
        out.writeObjectField("latest_seq", last.map(Event::seq).orElse(null));
        out.writeObjectField("latest_hash", last.map(Event::hash).orElse(null));
        out.writeObjectField("broken_at_seq", fault.map(Chain.Fault::seq).orElse(null));
        out.writeObjectField("broken_at_line", fault.map(Chain.Fault::line).orElse(null));
        out.writeObjectField("broken_code", fault.map(Chain.Fault::code).orElse(null));
        out.writeObjectField("broken_reason", fault.map(Chain.Fault::cause).orElse(null));
        out.writeNumberField("bad_lines", log.chain().badLineCount());
        out.writeObjectField("pending_line", log.chain().pendingLine());
        out.writeEndObject();
    }

    private static String state(EventLog log) {
        return log.chain().state().name().toLowerCase(Locale.ROOT);
    }

    private static String events(EventLog log) {
        return log.events() + (log.events() == 1 ? " event" : " events");
    }

    /** A file's name must not move the terminal's cursor, or pass for a line of its own. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
