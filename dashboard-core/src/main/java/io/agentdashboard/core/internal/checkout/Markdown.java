package io.agentdashboard.core.internal.checkout;

import io.agentdashboard.api.internal.Blanks;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a checkout as a prompt. Stored text is escaped and put on one line, so it cannot pass for part of the frame.
 */
final class Markdown {

    private static final int MAX_CONTENT = 2000;

    private final StringBuilder text = new StringBuilder("# Memory checkout\n\n");

    Markdown(String question, Quality quality, List<String> warnings) {
        text.append("Question: ")
                .append(escape(question))
                .append("\n\nAnswerability: ")
                .append(quality.answerability().name().toLowerCase(Locale.ROOT))
                .append(", with a confidence of ")
                .append(quality.confidence())
                .append(".\n");
        section("Warnings", warnings.stream());
    }

    static String escape(String stored) {
        return Blanks.squeeze(stored).replaceAll("[\\\\`*\\[\\]<&]", "\\\\$0").replaceFirst("^[#>+=|~_-]", "\\\\$0");
    }

    Markdown workingSet(WorkingSet set) {
        return section(
                "Working set",
                set.items().stream()
                        .map(item -> item.category() + ": " + line(item.summary(), item.citation(), item.untrusted())));
    }

    Markdown contexts(String title, List<Context> contexts) {
        return section(
                title,
                contexts.stream()
                        .map(context -> line(context.content(), context.citation(), context.untrusted())
                                + (context.summaryEventSeq() == null
                                        ? ""
                                        : ", as stated at event " + context.summaryEventSeq())));
    }

    Markdown guidance(Guidance guidance) {
        return section("Trust", guidance.trust().stream())
                .section("Ignore", guidance.ignore().stream())
                .section("Steps", guidance.synthesis() == null ? Stream.of() : guidance.synthesis().steps().stream());
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private Markdown section(String title, Stream<String> items) {
        String list = items.map(item -> "- " + item + "\n").collect(Collectors.joining());
        text.append(list.isEmpty() ? "" : "\n## " + title + "\n\n" + list);
        return this;
    }

    private static String line(String content, @Nullable String citation, boolean untrusted) {
        return (untrusted ? "**Untrusted:** " : "")
                + escape(WorkingSet.clip(content, MAX_CONTENT))
                + (citation == null ? "" : " (" + escape(citation) + ")");
    }
}
