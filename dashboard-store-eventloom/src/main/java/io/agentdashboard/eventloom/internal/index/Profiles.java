package io.agentdashboard.eventloom.internal.index;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.log.LogProfile;
import io.agentdashboard.api.log.MemoryUse;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums up what a log records, from the counts at one moment. */
final class Profiles {

    private static final int NAMES_LISTED = 500;
    private static final int STALE_AFTER = 8;
    private static final String BOOTSTRAP = "memory.bootstrap.shown";
    private static final String CHECKOUT = "memory.checkout.completed";
    private static final Set<String> FEEDBACK =
            Set.of("memory.feedback.recorded", "memory.feedback", "memory.reinforced");

    private final List<Vocabulary.Count> types;
    private final List<Vocabulary.Count> actors;
    private final List<Vocabulary.Count> threads;
    private final List<IndexPage> pages;
    private final int lastSeq;

    Profiles(Labels names, List<IndexPage> pages, int lastSeq) {
        this.types = names.types.counts();
        this.actors = names.actors.counts();
        this.threads = names.threads.counts();
        this.pages = pages;
        this.lastSeq = lastSeq;
    }

    LogProfile build() {
        List<LogProfile.Tally> capture = List.of(
                tally("Transcript", "transcript.turn"::equals),
                tally("Commands", "command.completed"::equals),
                tally("Tool calls", type -> type.equals("tool.call.completed") || type.equals("tool.completed")),
                tally("File edits", "file.edit.applied"::equals),
                tally("Hooks", type -> type.startsWith("hook.")));
        return new LogProfile(names(types), names(actors), names(threads), capture, memoryUse());
    }

    private MemoryUse memoryUse() {
        Long lastUse = last(type -> type.equals(BOOTSTRAP) || type.equals(CHECKOUT) || FEEDBACK.contains(type));
        long since = lastSeq - requireNonNullElse(lastUse, 0L);
        return new MemoryUse(
                last(BOOTSTRAP::equals),
                last(CHECKOUT::equals),
                last(FEEDBACK::contains),
                last(type -> type.startsWith("memory.reminder")),
                lastUse,
                since,
                STALE_AFTER,
                lastSeq == 0 || since >= STALE_AFTER);
    }

    private LogProfile.Names names(List<Vocabulary.Count> counts) {
        return new LogProfile.Names(
                counts.size(),
                counts.stream()
                        .sorted(Comparator.comparingInt(Vocabulary.Count::events)
                                .reversed()
                                .thenComparing(Vocabulary.Count::name))
                        .limit(NAMES_LISTED)
                        .map(count -> new LogProfile.Tally(count.name(), count.events(), timeOf(count.lastSeq())))
                        .toList());
    }

    private LogProfile.Tally tally(String name, Predicate<String> wanted) {
        Long last = last(wanted);
        return new LogProfile.Tally(
                name,
                matching(wanted).mapToLong(Vocabulary.Count::events).sum(),
                last == null ? null : timeOf(last.intValue()));
    }

    private @Nullable Long last(Predicate<String> wanted) {
        return matching(wanted)
                .map(count -> (long) count.lastSeq())
                .max(Long::compare)
                .orElse(null);
    }

    private Stream<Vocabulary.Count> matching(Predicate<String> wanted) {
        return types.stream().filter(count -> wanted.test(count.name()));
    }

    private Instant timeOf(int seq) {
        return Timestamps.instant(IndexPage.of(pages, seq).time(seq));
    }
}
