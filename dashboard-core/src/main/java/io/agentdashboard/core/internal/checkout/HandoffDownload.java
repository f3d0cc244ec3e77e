package io.agentdashboard.core.internal.checkout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.log.RecallSource;
import io.agentdashboard.api.view.Download;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.LogSession;
import io.agentdashboard.core.internal.common.MemoryView;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A checkout's prompt as a Markdown file, with the state of the log that it rests on. */
public final class HandoffDownload extends MemoryView {

    public HandoffDownload() {
        super("/checkout/handoff", "Checkout", "memory-checkout", RecallSource.class, OptionalInt.empty());
    }

    @Override
    public Record model(ViewRequest request) {
        CheckoutView.Model model = CheckoutView.answer(request);
        if (model.checkout() == null) {
            return requireNonNull(model.missing());
        }
        Checkout checkout = model.checkout().payload();
        List<String> about = new ArrayList<>(List.of(
                "Session: " + model.sessionId(), "Made: " + request.now().truncatedTo(ChronoUnit.SECONDS)));
        if (checkout.asOfSeq() != null) {
            about.add("As of event " + checkout.asOfSeq());
        }
        about.add("Log integrity: " + integrity(model.session()));
        about.add(CheckoutView.RECONSTRUCTION);
        about.addAll(model.graph().passedOver());
        about.addAll(checkout.notes());
        String text = checkout.prompt() + "\n## About this handoff\n\n"
                + about.stream()
                        .map(line -> "- " + Markdown.escape(line) + "\n")
                        .collect(Collectors.joining());
        return new Download(
                "handoff-" + model.sessionId() + ".md",
                "text/markdown;charset=utf-8",
                out -> out.write(text.getBytes(UTF_8)));
    }

    private static String integrity(@Nullable LogSession log) {
        if (log == null) {
            return "unknown, as there is no log.";
        }
        return log.status().name().toLowerCase(Locale.ROOT) + ", " + log.eventCount() + " events, last hash "
                + requireNonNullElse(log.latestHash(), "none") + ". " + requireNonNullElse(log.integrityReason(), "");
    }
}
