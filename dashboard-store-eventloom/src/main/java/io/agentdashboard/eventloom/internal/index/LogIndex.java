package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.api.log.Chain;
import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A log's index at one moment. A seq counts bad lines too, as the format does. Immutable. */
public final class LogIndex {

    private final List<IndexPage> pages;
    private final Labels names;
    private final IdTable ids;
    private final int size;
    private final int events;
    private final int lastEventSeq;
    private final long earliest;
    private final long latest;
    private final long end;
    private final Chain chain;
    private final Profiles profile;
    private final boolean overflowed;
    private final boolean timed;

    LogIndex(IndexBuilder builder, long end, Chain chain) {
        this.pages = builder.pages();
        this.names = builder.names;
        this.ids = builder.ids;
        this.size = builder.size;
        this.events = builder.events;
        this.lastEventSeq = builder.lastEventSeq;
        this.earliest = builder.earliest;
        this.latest = builder.latest;
        this.end = end;
        this.chain = chain;
        this.profile = new Profiles(names, pages, lastEventSeq);
        this.timed = builder.timed;
        this.overflowed = names.overflowed();
    }

    /** The index of a log of which nothing has been read. */
    public static LogIndex unread() {
        return new IndexBuilder().build(0, null, 0);
    }

    public int size() {
        return size;
    }

    /** 0 if there is no event. */
    public int lastEventSeq() {
        return lastEventSeq;
    }

    public Chain chain() {
        return chain;
    }

    public boolean isEvent(long seq) {
        return seq >= 1 && seq <= size && IndexPage.of(pages, (int) seq).label((int) seq) != 0;
    }

    /** In microseconds. */
    public long time(int seq) {
        return IndexPage.of(pages, seq).time(seq);
    }

    public long offset(int seq) {
        return seq > size ? end : IndexPage.of(pages, seq).offset(seq);
    }

    public byte[] line(FileChannel file, int seq) throws IOException {
        return Lines.read(file, offset(seq), offset(seq + 1));
    }

    public boolean hasThread(String thread) {
        return names.threads.code(thread) != Vocabulary.UNKNOWN;
    }

    /** The events that may have an id. */
    public List<Integer> withIdLike(String id) {
        return ids.candidates(IdTable.hash(id)).stream()
                .filter(seq -> seq <= size)
                .toList();
    }

    /** The events that may name an id as a cause, in order. */
    public IntStream causedByIdLike(String id) {
        int hash = IdTable.hash(id);
        return pages.stream().flatMapToInt(page -> page.causedBy(hash));
    }

    /** The events that pass a filter. Its text is stood for by the seqs that have it, or null if there is none. */
    public Selection select(EventFilter filter, @Nullable BitSet withText) {
        return new Selection(pages, names.mask(filter), filter, withText);
    }

    public EventLog describe(String id, String path, @Nullable Event last, List<String> notes) {
        List<String> all = new ArrayList<>(notes);
        if (events > 0 && !timed) {
            all.add("None of its timestamps can be read, so its events are placed at the start of 1970.");
        }
        if (overflowed) {
            all.add(String.format(
                    Locale.ROOT,
                    "It has over %,d types, actors or threads."
                            + " The later ones are neither counted nor found by a filter.",
                    Vocabulary.LIMIT));
        }
        return new EventLog(
                id,
                path,
                events,
                events == 0 ? null : Timestamps.instant(earliest),
                events == 0 ? null : Timestamps.instant(latest),
                last,
                chain,
                profile.build(),
                all);
    }
}
