package io.agentdashboard.eventloom.internal.follow;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.internal.text.Clip;
import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.eventloom.internal.index.Lines;
import io.agentdashboard.eventloom.internal.index.LogIndex;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Payloads;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads events from an open log by their seq. Not thread-safe. */
public final class EventReader {

    private static final int MAX_LABEL = 4096;

    private final String logId;
    private final LogIndex index;
    private final FileChannel file;
    private final Runnable onMismatch;
    private final EventLine line = new EventLine();

    EventReader(String logId, LogIndex index, FileChannel file, Runnable onMismatch) {
        this.logId = logId;
        this.index = index;
        this.file = file;
        this.onMismatch = onMismatch;
    }

    public byte[] bytes(int seq) throws IOException {
        return index.line(file, seq);
    }

    /** Good until the next read. */
    public EventLine line(int seq) throws IOException {
        Lines.parse(bytes(seq), line);
        return line;
    }

    public Event event(int seq) throws IOException {
        return event(seq, line(seq));
    }

    public Event event(int seq, EventLine read) {
        Map<String, @Nullable Object> payload = read.payload();
        return new Event(
                logId,
                seq,
                read.hash() == null ? null : label(read.hash()),
                label(read.timestamp()),
                Timestamps.instant(index.time(seq)),
                Timestamps.parse(read.timestamp()) != Timestamps.UNREADABLE,
                label(read.type()),
                label(read.actor()),
                label(read.thread()),
                Payloads.summary(payload),
                Payloads.preview(payload),
                trust(seq, read));
    }

    /** The hash is checked again, so that an edit which has not been noticed yet is not shown as verified. */
    private Event.Trust trust(int seq, EventLine read) {
        Chain chain = index.chain();
        Chain.Fault fault = chain.fault();
        if (chain.state() == Chain.State.BROKEN && seq >= requireNonNull(fault).seq()) {
            return Event.Trust.UNTRUSTED;
        }
        if (read.hash() == null && fault != null) {
            return Event.Trust.UNSEALED;
        }
        if (!read.hashMatches()) {
            onMismatch.run();
            return Event.Trust.UNTRUSTED;
        }
        return Event.Trust.VERIFIED;
    }

    private static String label(String text) {
        return Clip.keepingStart(text, MAX_LABEL);
    }
}
