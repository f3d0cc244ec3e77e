package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The growing index of one log. Not thread-safe, but what it builds is. */
final class IndexBuilder {

    /** A file with so many lines and nothing like an event is something else. */
    private static final int FOREIGN_AFTER = 100;

    private static final int MAX_BAD_LINES = 1_000_000;

    final Labels names = new Labels();
    final IdTable ids = new IdTable();
    int size;
    int events;
    int lastEventSeq;
    boolean timed;
    long earliest = Long.MAX_VALUE;
    long latest = Long.MIN_VALUE;

    private final ChainCheck chain = new ChainCheck();
    private final List<IndexPage> fullPages = new ArrayList<>();
    private IndexPage.Draft draft = new IndexPage.Draft();
    private long lastTime;
    private boolean resemblesLog;
    private String firstFlaw = "";

    void add(FileChannel file, long offset, long lineNumber, ParsedLine line) throws IOException {
        if (draft.offsets.size() == IndexPage.SIZE) {
            fullPages.add(lastPage());
            draft = new IndexPage.Draft();
        }
        draft.offsets.add(offset);
        int seq = ++size;
        if (line instanceof ParsedLine.Good event) {
            noteTime(event.time());
            earliest = Math.min(earliest, lastTime);
            latest = Math.max(latest, lastTime);
            draft.labels.add(names.add(event, seq));
            for (int cause : event.causeHashes()) {
                draft.causes.add(IdTable.pair(cause, seq));
            }
            events++;
            lastEventSeq = seq;
            chain.good(seq, lineNumber, event, event.hasId() ? addId(file, offset, event, seq) : 0);
        } else if (line instanceof ParsedLine.Bad bad) {
            draft.labels.add(0);
            resemblesLog |= bad.resemblesEvent();
            firstFlaw = seq == 1 ? bad.why() : firstFlaw;
            chain.bad(seq, lineNumber, bad);
            if (seq - events > MAX_BAD_LINES) {
                throw new NotALogException(
                        "Over a million of its lines hold no event, so it is not read.", resemblesLog || events > 0);
            }
        }
        draft.times.add(lastTime);
    }

    void requireEvents(boolean atEnd) throws NotALogException {
        if (events == 0 && !resemblesLog && size >= (atEnd ? 1 : FOREIGN_AFTER)) {
            throw new NotALogException("It is not an event log. Its first line " + firstFlaw + ".", false);
        }
    }

    LogIndex build(long end, @Nullable Long pendingLine, int percentRead) {
        return new LogIndex(this, end, chain.result(pendingLine, percentRead));
    }

    List<IndexPage> pages() {
        return size == 0
                ? List.of()
                : Stream.concat(fullPages.stream(), Stream.of(lastPage())).toList();
    }

    private IndexPage lastPage() {
        return new IndexPage(fullPages.size() * IndexPage.SIZE + 1, draft);
    }

    private long offset(int seq) {
        int inDraft = seq - 1 - fullPages.size() * IndexPage.SIZE;
        return inDraft >= 0
                ? draft.offsets.array()[inDraft]
                : IndexPage.of(fullPages, seq).offset(seq);
    }

    /** An event whose time cannot be read takes that of the one before, or else the first that can be. */
    private void noteTime(long time) {
        if (time == Timestamps.UNREADABLE) {
            return;
        }
        if (!timed) {
            fullPages.replaceAll(page -> page.at(time));
            Arrays.fill(draft.times.array(), 0, draft.times.size(), time);
            earliest = time;
            latest = time;
            timed = true;
        }
        lastTime = time;
    }

    /** Returns the seq of an earlier event with this id, or 0. An id leads to the first event that has it. */
    private int addId(FileChannel file, long offset, ParsedLine.Good event, int seq) throws IOException {
        for (int earlier : ids.candidates(event.idHash())) {
            if (Objects.equals(
                    id(file, offset(earlier), offset(earlier + 1)), id(file, offset, offset + event.length()))) {
                return earlier;
            }
        }
        ids.add(event.idHash(), seq);
        return 0;
    }

    private static @Nullable String id(FileChannel file, long from, long to) throws IOException {
        EventLine line = new EventLine();
        Lines.parse(Lines.read(file, from, to), line);
        return line.id();
    }
}
