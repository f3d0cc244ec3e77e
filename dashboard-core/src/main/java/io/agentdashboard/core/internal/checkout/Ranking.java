package io.agentdashboard.core.internal.checkout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.internal.Blanks;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pool of contexts in its final order.
 *
 * @param groups how many different sources the evidence comes from, of which 8 at most count
 */
record Ranking(List<Context> contexts, int groups) {

    private static final int GROUPS_KEPT = 8;
    private static final int PROMOTED_PER_GROUP = 3;
    private static final Set<String> PREFERRED_TYPES = Set.of("task", "decision", "goal", "memory");
    private static final List<Pattern> GROUP_KEYS = Stream.of(
                    "longmemeval_session_id", "session_id", "source_path", "path")
            .map(key -> Pattern.compile("\\b" + key + "[=:]\\s*[\"']?([^\\s,;\"']+)"))
            .toList();

    static Ranking of(Lanes lanes, String question, Intent intent) {
        Set<String> asked = Intent.tokens(question, 3);
        Map<Context, Long> shared = new HashMap<>();
        List<Context> pool = pool(lanes, intent.poolSize());
        pool.forEach(context -> shared.put(
                context,
                Intent.tokens(context.content(), 3).stream()
                        .filter(asked::contains)
                        .count()));
        List<Context> ranked = pool.stream()
                .sorted(Comparator.<Context, Long>comparing(shared::get)
                        .thenComparing(Context::cited)
                        .thenComparing(context -> context.sourceLane() == Context.Lane.VERBATIM)
                        .thenComparing(
                                context -> PREFERRED_TYPES.contains(requireNonNullElse(context.entityType(), "")))
                        .thenComparing(context -> requireNonNullElse(context.validFrom(), Instant.MIN))
                        .thenComparingDouble(Context::score)
                        .reversed())
                .toList();
        List<List<Context>> groups = groups(ranked);
        if (intent.requiredGroups() == 0) {
            return new Ranking(ranked, groups.size());
        }
        Stream<Context> promoted = groups.stream()
                .limit(intent.requiredGroups())
                .flatMap(group -> group.stream().limit(PROMOTED_PER_GROUP));
        Stream<Context> rest = ranked.stream()
                .sorted(Comparator.comparing(Context::cited)
                        .thenComparingDouble(Context::score)
                        .reversed());
        return new Ranking(Stream.concat(promoted, rest).distinct().toList(), groups.size());
    }

    List<Context> facts() {
        return contexts.stream().filter(context -> context.validTo() == null).toList();
    }

    List<Context> evidence() {
        return contexts.stream().filter(Context::cited).toList();
    }

    private static List<Context> pool(Lanes lanes, int size) {
        Set<String> seen = new HashSet<>();
        return lanes.all()
                .filter(context -> seen.add(requireNonNullElse(
                        context.citation(), Blanks.squeeze(context.content()).toLowerCase(Locale.ROOT))))
                .sorted(Comparator.comparing((Context context) -> !context.cited())
                        .thenComparing(Context::sourceLane)
                        .thenComparingDouble(context -> -context.score()))
                .limit(size)
                .toList();
    }

    private static List<List<Context>> groups(List<Context> ranked) {
        Map<String, List<Context>> byId = ranked.stream()
                .filter(Context::cited)
                .collect(Collectors.groupingBy(Ranking::groupId, TreeMap::new, Collectors.toList()));
        return byId.values().stream()
                .sorted(Comparator.<List<Context>>comparingInt(List::size)
                        .thenComparingDouble(group ->
                                group.stream().mapToDouble(Context::score).max().orElse(0))
                        .reversed())
                .limit(GROUPS_KEPT)
                .toList();
    }

    private static String groupId(Context context) {
        return GROUP_KEYS.stream()
                .map(key -> key.matcher(context.content()))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .orElse(requireNonNull(context.citation()));
    }
}
