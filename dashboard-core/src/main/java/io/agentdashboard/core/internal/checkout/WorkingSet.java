package io.agentdashboard.core.internal.checkout;

import io.agentdashboard.api.internal.Blanks;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventDetail;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The few things that an agent has in hand: from its latest events, and then from what was recalled. */
public record WorkingSet(List<Item> items, boolean truncated) {

    private static final int MAX_ITEMS = 8;
    private static final int MAX_ANCHOR = 160;
    private static final int MAX_SUMMARY = 2000;
    private static final Map<String, String> CATEGORIES = Map.of(
            "command.completed",
            "action",
            "document.indexed",
            "artifact",
            "code.file.indexed",
            "artifact",
            "file.edit.applied",
            "artifact",
            "llm.packet.projected",
            "memory",
            "issue.diagnosed",
            "blocker",
            "blocker.created",
            "blocker");

    /** One of them. */
    public record Item(
            String category,
            String summary,
            @Nullable String citation,
            String source,
            @Nullable Long eventSeq,
            @Nullable String eventHash,
            boolean untrusted) {}

    /** The events are oldest first, and only those that have a {@link #category}. */
    static WorkingSet of(Stream<EventDetail> events, List<Context> prompt) {
        Stream<Item> anchors = prompt.stream()
                .filter(Context::cited)
                .map(context -> new Item(
                        "source_anchor",
                        clip(context.content(), MAX_ANCHOR),
                        context.citation(),
                        context.source(),
                        context.eventSeq(),
                        context.eventHash(),
                        context.untrusted()));
        Set<List<@Nullable String>> seen = new HashSet<>();
        List<Item> items = Stream.concat(events.flatMap(event -> item(event).stream()), anchors)
                .filter(item -> seen.add(
                        Arrays.asList(item.category(), item.summary().toLowerCase(Locale.ROOT), item.citation())))
                .limit(MAX_ITEMS + 1)
                .toList();
        return new WorkingSet(items.stream().limit(MAX_ITEMS).toList(), items.size() > MAX_ITEMS);
    }

    static Optional<String> category(String type) {
        return Stream.of("goal", "decision", "task")
                .filter(prefix -> type.startsWith(prefix + "."))
                .findFirst()
                .or(() -> Optional.ofNullable(CATEGORIES.get(type)));
    }

    static String clip(String text, int limit) {
        String line = Blanks.squeeze(text);
        return line.codePointCount(0, line.length()) <= limit
                ? line
                : line.substring(0, line.offsetByCodePoints(0, limit - 3)) + "...";
    }

    private static Optional<Item> item(EventDetail detail) {
        Event event = detail.event();
        // A citation ends in its hash, of which an item keeps 12 digits.
        String citation = detail.citation().replaceFirst("(#[0-9a-f]{12})[0-9a-f]+$", "$1");
        return category(event.type())
                .flatMap(category -> summary(detail.payload())
                        .map(summary -> new Item(
                                category,
                                clip(summary, MAX_SUMMARY),
                                citation,
                                "replay",
                                event.seq(),
                                event.hash(),
                                event.trust() == Event.Trust.UNTRUSTED)));
    }

    private static Optional<String> summary(Map<String, @Nullable Object> payload) {
        Function<String, Optional<String>> text = key -> Optional.ofNullable(payload.get(key))
                .map(value -> Blanks.trim(value.toString()))
                .filter(value -> !value.isEmpty());
        return text.apply("command")
                .map(command ->
                        text.apply("outcome").map(outcome -> outcome + " ").orElse("") + command)
                .or(() -> text.apply("path")
                        .map(path -> text.apply("operation")
                                        .map(operation -> operation + " ")
                                        .orElse("")
                                + path
                                + text.apply("summary")
                                        .map(summary -> ": " + summary)
                                        .orElse("")))
                .or(() -> Stream.of("title", "decision", "summary", "task", "content")
                        .flatMap(key -> text.apply(key).stream())
                        .findFirst());
    }
}
