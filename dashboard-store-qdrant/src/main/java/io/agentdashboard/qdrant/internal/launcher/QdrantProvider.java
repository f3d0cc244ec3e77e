package io.agentdashboard.qdrant.internal.launcher;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import io.agentdashboard.qdrant.CollectionSetting;
import io.agentdashboard.qdrant.PostgrestSource;
import io.agentdashboard.qdrant.QdrantSource;
import io.agentdashboard.rest.internal.RestClient;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Opens the Qdrant and the PostgREST that are named. Their variables are often set for an agent's sake, so a source
 * that is named only there displaces no other.
 */
public final class QdrantProvider implements DataSourceProvider {

    private static final Option URL =
            customary(Option.text("qdrant-url", "URL", "A Qdrant with memories, such as http://localhost:6333."));
    private static final Option API_KEY =
            customary(Option.secret("qdrant-api-key", "The key for Qdrant; the read-only one will do."));
    private static final Option COLLECTION = Option.text(
            "qdrant-collection",
            "NAME.SETTING=VALUE",
            "Sets how a collection is read, such as notes.text=body; * for all. May be repeated.");
    private static final Option SCAN_LIMIT =
            Option.text("qdrant-scan-limit", "N", "The most points to hold for what has no index. Default: 250000.");
    private static final Option OLLAMA = customary(
            Option.text("ollama-url", "URL", "An Ollama for query vectors. Without one, search goes by keywords."));
    private static final Option CONTACTS =
            customary(Option.text("supabase-url", "URL", "A Supabase project or a PostgREST with contacts."));
    private static final Option CONTACTS_KEY =
            customary(Option.secret("supabase-key", "The key for Supabase, or a JWT for PostgREST."));
    private static final Option TABLE =
            Option.text("supabase-table", "NAME", "The table of contacts. Default: contacts.");
    private static final Pattern SETTING = Pattern.compile("([^=]+)\\.(\\w+)=(.*)");

    @Override
    public List<Option> options() {
        return List.of(URL, API_KEY, COLLECTION, SCAN_LIMIT, OLLAMA, CONTACTS, CONTACTS_KEY, TABLE);
    }

    @Override
    public List<DataSource> open(Settings settings) {
        return named(settings, false);
    }

    @Override
    public List<DataSource> openCompanions(Settings settings) {
        return named(settings, true);
    }

    private static List<DataSource> named(Settings settings, boolean inEnvironment) {
        Function<Option, Stream<String>> url =
                option -> settings
                        .value(option.name())
                        .filter(value -> settings.isFromEnvironment(option.name()) == inEnvironment)
                        .stream();
        return Stream.concat(
                        url.apply(URL).map(value -> qdrant(value, settings)),
                        url.apply(CONTACTS).map(value -> contacts(value, settings)))
                .toList();
    }

    private static DataSource qdrant(String url, Settings settings) {
        QdrantSource.Builder builder = QdrantSource.builder(url);
        settings.value(API_KEY.name()).ifPresent(builder::apiKey);
        settings.value(OLLAMA.name()).ifPresent(builder::ollama);
        RestClient.timeoutUnder(settings).ifPresent(builder::timeout);
        settings.value(SCAN_LIMIT.name()).map(String::strip).ifPresent(limit -> {
            if (!limit.matches("[1-9][0-9]{0,8}")) {
                throw new IllegalArgumentException(
                        "--qdrant-scan-limit: '" + limit + "' is not a whole number above 0.");
            }
            builder.scanLimit(Integer.parseInt(limit));
        });
        settings.values(COLLECTION.name()).stream()
                .flatMap(list -> Arrays.stream(list.split("[;\\r\\n]+", -1)))
                .filter(setting -> !setting.isBlank())
                .forEach(setting -> set(builder, setting.stripLeading()));
        return builder.connect();
    }

    private static void set(QdrantSource.Builder builder, String text) {
        Matcher parts = SETTING.matcher(text);
        CollectionSetting setting = Arrays.stream(CollectionSetting.values())
                .filter(known -> parts.matches() && known.name().equalsIgnoreCase(parts.group(2)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--qdrant-collection: '" + text + "' is not like notes.text=body. The settings are "
                                + Arrays.toString(CollectionSetting.values()).toLowerCase(Locale.ROOT) + "."));
        try {
            builder.set(
                    parts.group(1),
                    setting,
                    setting == CollectionSetting.PREFIX
                            ? parts.group(3)
                            : parts.group(3).strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("--qdrant-collection: " + e.getMessage(), e);
        }
    }

    private static DataSource contacts(String url, Settings settings) {
        PostgrestSource.Builder builder = PostgrestSource.builder(url);
        settings.value(CONTACTS_KEY.name()).ifPresent(builder::key);
        settings.value(TABLE.name()).ifPresent(builder::table);
        RestClient.timeoutUnder(settings).ifPresent(builder::timeout);
        return builder.connect();
    }

    private static Option customary(Option option) {
        return option.withVariable(option.variable().replace("DASHBOARD_", ""));
    }
}
