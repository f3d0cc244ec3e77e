package io.agentdashboard.signet.internal.daemon;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.agentdashboard.rest.internal.Values;
import java.util.regex.Pattern;

/** Takes credentials out of the texts that the daemon writes about its own work, such as errors and log lines. */
public final class Redaction {

    private static final String HIDDEN = "[hidden]";
    private static final String SECRET_WORDS =
            "token|secret|passw(?:or)?d|credentials?|authorization|cookie|(?:api|access|private)[_-]?key";
    private static final Pattern SECRET_NAME =
            Pattern.compile("(?i).*(?:" + SECRET_WORDS + "|settings|config|config_?json|headers|env)|key");
    private static final Pattern SECRET_VALUE = Pattern.compile("(?i)((?:" + SECRET_WORDS
            + "|[?&]key)\\\\?\"?\\s?[=:]\\s?\\\\?[\"']?(?:(?:Bearer|Basic) )?|\\bBearer )[^\\s\"'&,;\\\\]+");
    private static final Pattern USER_INFO = Pattern.compile("(?<=://)[^\\s/@]{1,500}(?=@)");

    private Redaction() {}

    /** Whether a field of this name may hold a key, or a connector's settings. */
    public static boolean isSecret(String name) {
        return SECRET_NAME.matcher(name).matches();
    }

    public static String of(String text) {
        return SECRET_VALUE.matcher(USER_INFO.matcher(text).replaceAll(HIDDEN)).replaceAll("$1" + HIDDEN);
    }

    /**
     * Drops what must not be kept from an answer. A connector's error may repeat its settings, so those go from it
     * too.
     */
    static void prune(Route route, JsonNode body) {
        if (route == Route.DOCUMENTS) {
            body.findParents("raw_content").forEach(document -> ((ObjectNode) document).remove("raw_content"));
        }
        if (route == Route.CONNECTORS) {
            for (JsonNode connector : body.findParents("config_json")) {
                JsonNode settings = Values.parse(
                                ((ObjectNode) connector).remove("config_json").asText())
                        .path("settings");
                ((ObjectNode) connector)
                        .put(
                                "last_error",
                                without(settings, requireNonNullElse(Values.text(connector.path("last_error")), "")));
            }
        }
    }

    private static String without(JsonNode settings, String text) {
        String rest = settings.isTextual() && settings.asText().length() >= 6
                ? text.replace(settings.asText(), HIDDEN)
                : text;
        for (JsonNode child : settings) {
            rest = without(child, rest);
        }
        return rest;
    }
}
