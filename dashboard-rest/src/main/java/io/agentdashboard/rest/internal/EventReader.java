package io.agentdashboard.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.function.Consumer;

/** Hands over the JSON of each {@code data:} line of an event stream. A line over a megabyte is skipped. */
final class EventReader implements Flow.Subscriber<List<ByteBuffer>> {

    private static final int MAX_LINE = 1 << 20;
    private static final String DATA = "data:";

    private final Consumer<JsonNode> events;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    EventReader(Consumer<JsonNode> events) {
        this.events = events;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            while (buffer.hasRemaining()) {
                byte next = buffer.get();
                if (next == '\n') {
                    endLine();
                } else if (line.size() < MAX_LINE) {
                    line.write(next);
                }
            }
        }
    }

    @Override
    public void onError(Throwable failure) {
        // The call's own result has it.
    }

    @Override
    public void onComplete() {
        // A line with no end is no event.
    }

    private void endLine() {
        String text = line.toString(UTF_8);
        line.reset();
        JsonNode event =
                text.startsWith(DATA) ? Values.parse(text.substring(DATA.length())) : MissingNode.getInstance();
        if (event.isObject()) {
            events.accept(event);
        }
    }
}
