package io.agentdashboard.eventloom.internal.search;

import io.agentdashboard.eventloom.internal.json.PythonText;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Fields;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The text by which Zaxy recalls an event, and its tokens. They are ASCII alone, and keep paths and keys whole. */
public final class Chunks {

    private static final int MAX_TOKEN = 1024;

    private Chunks() {}

    /** Empty if the event has none. */
    public static String of(EventLine event, Map<String, @Nullable Object> payload) {
        Fields fields = new Fields(payload);
        return switch (event.type()) {
            case "document.indexed" -> fields.text("content", "");
            case "transcript.turn" ->
                fields.first("content") == null
                        ? ""
                        : fields.text("role", event.actor()) + ": " + fields.first("content");
            case "llm.packet.projected" -> fields.text("summary", "");
            default -> PythonText.dumps(payload);
        };
    }

    static void split(String text, Consumer<String> tokens) {
        for (int at = 0; at < text.length(); at++) {
            int from = at;
            while (at < text.length() && isPartOfToken(text.charAt(at))) {
                at++;
            }
            int to = at;
            while (from < to && text.charAt(from) == '.') {
                from++;
            }
            while (from < to && text.charAt(to - 1) == '.') {
                to--;
            }
            if (from < to) {
                tokens.accept(
                        text.substring(from, Math.min(to, from + MAX_TOKEN)).toLowerCase(Locale.ROOT));
            }
        }
    }

    private static boolean isPartOfToken(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '-' && c <= ':') || c == '_' || c == '$';
    }
}
