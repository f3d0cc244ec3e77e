package io.agentdashboard.qdrant.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings of each collection, by their names in lower case. The collection {@code *} stands for all. */
public final class Overrides {

    private static final Map<String, String> CHOICES = Map.of(
            "role", "memories|links|entities|audit|skip", "unlabelled", "public|internal|confidential|restricted");

    private final Map<String, Map<String, String>> settings = new HashMap<>();

    public Overrides(Map<String, Map<String, String>> settings) {
        settings.forEach((collection, own) -> this.settings.put(collection, Map.copyOf(own)));
    }

    /** Refuses a value that its setting cannot have. */
    public static void check(String setting, String value) {
        String choices = CHOICES.get(setting);
        if (choices != null && !value.matches(choices)) {
            throw new IllegalArgumentException(
                    setting + " must be one of " + choices.replace("|", ", ") + ", not '" + value + "'.");
        }
        if (setting.equals("model") && value.isBlank()) {
            throw new IllegalArgumentException("model must name one of Ollama's, such as nomic-embed-text.");
        }
        if (!setting.matches("model|prefix|vector") && !value.matches("[\\w-]+(\\.[\\w-]+)*")) {
            throw new IllegalArgumentException(
                    setting + " must be a key like body or metadata.body, not '" + value + "'.");
        }
    }

    Optional<String> get(String collection, String setting) {
        return Stream.of(collection, "*")
                .flatMap(name ->
                        Stream.ofNullable(settings.getOrDefault(name, Map.of()).get(setting)))
                .findFirst();
    }
}
