package io.agentdashboard.signet.internal.daemon;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.agentdashboard.rest.internal.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Takes credentials out of the texts that the daemon writes about its own work, such as errors and log lines. */
public final class Redaction {

    private static final String HIDDEN = "[hidden]";
    private static final String SECRET_WORDS =
            "token|secret|passw(?:or)?d|credentials?|authorization|cookie|(?:api|access|private)[_-]?key|_key";
    private static final Pattern SECRET_NAME = Pattern.compile(
            "(?i)(?!session_key).*(?:" + SECRET_WORDS + "|settings|config|config_?json|headers|env)|key");
    private static final Pattern SECRET_VALUE = Pattern.compile("(?i)((?:" + SECRET_WORDS
            + "|[?&]key)\\\\?\"?\\s?[=:]\\s?\\\\?[\"']?(?:(?:Bearer|Basic) )?|\\bBearer )[^\\s\"'&,;\\\\]+");
    private static final Pattern USER_INFO = Pattern.compile("(?<=://)[^\\s/]{1,500}(?=@)");
    private static final Pattern KNOWN_KEY =
            Pattern.compile("\\b(?:sk-|sig_sk_|gh[pousr]_|github_pat_|xox[a-z]-|AKIA|AIza|ya29\\.|eyJ)[\\w.-]{12,}");
    private static final int SHORTEST_SECRET = 8;

    private Redaction() {}

    /** Whether a field of this name may hold a key, or a connector's settings. */
    public static boolean isSecret(String name) {
        return SECRET_NAME.matcher(name).matches();
    }

    public static String of(String text) {
        return SECRET_VALUE
                .matcher(USER_INFO
                        .matcher(KNOWN_KEY.matcher(text).replaceAll(HIDDEN))
                        .replaceAll(HIDDEN))
                .replaceAll("$1" + HIDDEN);
    }

    /** Drops what must not be kept from an answer, and returns the credentials that were in it. */
    static List<String> prune(Route route, JsonNode body) {
        List<String> secrets = new ArrayList<>();
        if (route == Route.DOCUMENTS) {
            body.findParents("raw_content").forEach(document -> ((ObjectNode) document).remove("raw_content"));
        }
        if (route == Route.CONNECTORS) {
            for (JsonNode connector : body.findParents("config_json")) {
                JsonNode config = Values.parse(
                        ((ObjectNode) connector).remove("config_json").asText());
                collect(config.path("settings"), false, secrets);
            }
        }
        return secrets;
    }

    /** Hides credentials that are known by their value, wherever an answer repeats them. */
    static JsonNode without(Set<String> secrets, JsonNode answer) {
        if (secrets.isEmpty()) {
            return answer;
        }
        if (answer.isTextual()) {
            String text = answer.asText();
            for (String secret : secrets) {
                text = text.replace(secret, HIDDEN);
            }
            return TextNode.valueOf(text);
        }
        if (answer instanceof ObjectNode object) {
            object.properties().forEach(field -> field.setValue(without(secrets, field.getValue())));
        } else if (answer instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, without(secrets, array.get(i)));
            }
        }
        return answer;
    }

    private static void collect(JsonNode setting, boolean secret, List<String> secrets) {
        if (setting.isObject()) {
            setting.properties()
                    .forEach(field -> collect(field.getValue(), secret || isSecret(field.getKey()), secrets));
        } else if (setting.isArray()) {
            setting.forEach(item -> collect(item, secret, secrets));
        } else if (secret && setting.asText().length() >= SHORTEST_SECRET) {
            secrets.add(setting.asText());
        }
    }
}
