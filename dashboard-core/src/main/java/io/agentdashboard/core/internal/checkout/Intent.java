package io.agentdashboard.core.internal.checkout;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What kind of question is asked, and so how much evidence it needs.
 *
 * @param limit how many contexts the caller wants
 */
record Intent(Set<Reason> reasons, int limit) {

    private static final Set<String> PERSONAL = words("i me my mine");
    private static final Set<String> SOURCES = words("citation cited document file provenance source sources");
    private static final Set<String> RECOLLECTION =
            words("did do does how name what when where which who conversation discuss discussed hear"
                    + " heard mention mentioned memory previous remember said say tell told");
    private static final Set<String> AMOUNTS =
            words("all amount attended bought count days different each hours list long many much paid"
                    + " spent sum total visited weeks");
    private static final Set<String> MEASURES = words("many much long");
    private static final Set<String> ABSENCE = words("did mention mentioned not never whether");
    private static final Set<String> OPERATIONS = words("checkpoint decision decisions handoff session turn");
    private static final Set<String> REQUESTS = words("current recover retrieve what which");

    enum Reason {
        SOURCE_RECALL,
        PERSONAL_MEMORY,
        AGGREGATION,
        AGGREGATION_QUESTION,
        ABSENCE_CHECK,
        OPERATIONAL_MEMORY
    }

    static Intent of(String question, int limit) {
        Set<String> tokens = tokens(question, 1);
        ToLongFunction<Set<String>> count =
                words -> words.stream().filter(tokens::contains).count();
        Predicate<Set<String>> has = words -> count.applyAsLong(words) > 0;
        Map<Reason, Boolean> applies = Map.of(
                Reason.SOURCE_RECALL, has.test(SOURCES),
                Reason.PERSONAL_MEMORY, has.test(PERSONAL) && has.test(RECOLLECTION),
                Reason.AGGREGATION, has.test(PERSONAL) && has.test(AMOUNTS),
                Reason.AGGREGATION_QUESTION, tokens.contains("how") && has.test(MEASURES),
                Reason.ABSENCE_CHECK, has.test(PERSONAL) && count.applyAsLong(ABSENCE) >= 2,
                Reason.OPERATIONAL_MEMORY, has.test(OPERATIONS) && has.test(REQUESTS));
        return new Intent(
                applies.keySet().stream().filter(applies::get).collect(Collectors.toCollection(TreeSet::new)), limit);
    }

    /** The distinct runs of ASCII letters and digits that are at least so long, in lower case. */
    static Set<String> tokens(String text, int shortest) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
                .filter(token -> token.length() >= shortest)
                .collect(Collectors.toSet());
    }

    boolean aggregates() {
        return reasons.contains(Reason.AGGREGATION) || reasons.contains(Reason.AGGREGATION_QUESTION);
    }

    /** Whether the answer must be pieced together from several contexts. */
    boolean needsSynthesis() {
        return aggregates() || reasons.contains(Reason.ABSENCE_CHECK);
    }

    String mode() {
        if (aggregates()) {
            return "multi_source_aggregation";
        }
        return Stream.of(Reason.ABSENCE_CHECK, Reason.SOURCE_RECALL, Reason.OPERATIONAL_MEMORY)
                .filter(reasons::contains)
                .findFirst()
                .map(reason -> reason.name().toLowerCase(Locale.ROOT))
                .orElse("direct_fact");
    }

    int requiredGroups() {
        return aggregates() ? 2 : reasons.isEmpty() ? 0 : 1;
    }

    /** How many of so many contexts are kept for verbatim hits. */
    int slots(int contexts) {
        return Math.min(
                contexts,
                reasons.stream()
                        .mapToInt(reason -> switch (reason) {
                            case SOURCE_RECALL -> 2;
                            case PERSONAL_MEMORY -> Math.max(2, Math.min(3, contexts / 3));
                            case AGGREGATION, AGGREGATION_QUESTION -> Math.max(4, Math.min(8, 4 * contexts / 5));
                            case ABSENCE_CHECK -> Math.max(2, Math.min(4, contexts / 2));
                            case OPERATIONAL_MEMORY -> 1;
                        })
                        .max()
                        .orElse(0));
    }

    /** How many verbatim hits to fetch for so many contexts. */
    int budget(int contexts) {
        return Math.max(contexts, slots(contexts) * (needsSynthesis() ? 6 : 4));
    }

    int poolSize() {
        return reasons.isEmpty()
                ? limit
                : Math.min(100, Math.max(Math.max(limit, budget(Math.max(limit, 10))), 8 * requiredGroups()));
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
