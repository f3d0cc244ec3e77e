package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The growing index of one log. Not thread-safe, but what it builds is. */
final class IndexBuilder {

    /** A file with so many lines and nothing like an event is something else. */
    private static final int FOREIGN_AFTER = 100;

    private static final int MAX_BAD_LINES = 1_000_000;

    final Longs offsets = new Longs();
    final Longs times = new Longs();
    final Longs labels = new Longs();
    /** An {@link IdTable#pair} of each cause's id and the event that names it. */
    final Longs causes = new Longs();

    final Labels names = new Labels();
    final IdTable ids = new IdTable();
    int events;
    int lastEventSeq;
    boolean timed;
    long earliest = Long.MAX_VALUE;
    long latest = Long.MIN_VALUE;

    private final ChainCheck chain = new ChainCheck();
    private long lastTime;
    private boolean resemblesLog;
    private String firstFlaw = "";

    void add(FileChannel file, long offset, long lineNumber, ParsedLine line) throws IOException {
        offsets.add(offset);
        int seq = offsets.size();
        if (line instanceof ParsedLine.Good event) {
            noteTime(event.time());
            earliest = Math.min(earliest, lastTime);
            latest = Math.max(latest, lastTime);
            labels.add(names.add(event, seq));
            for (int cause : event.causeHashes()) {
                causes.add(IdTable.pair(cause, seq));
            }
            events++;
            lastEventSeq = seq;
            chain.good(seq, lineNumber, event, event.id() == null ? 0 : addId(file, event.id(), seq));
        } else if (line instanceof ParsedLine.Bad bad) {
            labels.add(0);
            resemblesLog |= bad.resemblesEvent();
            firstFlaw = seq == 1 ? bad.why() : firstFlaw;
            chain.bad(seq, lineNumber, bad);
            if (seq - events > MAX_BAD_LINES) {
                throw new NotALogException(
                        "Over a million of its lines hold no event, so it is not read.", resemblesLog || events > 0);
            }
        }
        times.add(lastTime);
    }

    void requireEvents(boolean atEnd) throws NotALogException {
        if (events == 0 && !resemblesLog && offsets.size() >= (atEnd ? 1 : FOREIGN_AFTER)) {
            throw new NotALogException("It is not an event log. Its first line " + firstFlaw + ".", false);
        }
    }

    LogIndex build(long end, @Nullable Long pendingLine, int percentRead) {
        return new LogIndex(this, end, chain.result(pendingLine, percentRead));
    }

    /** An event whose time cannot be read takes that of the one before, or else the first that can be. */
    private void noteTime(long time) {
        if (time == Timestamps.UNREADABLE) {
            return;
        }
        if (!timed) {
            Arrays.fill(times.array(), 0, times.size(), time);
            earliest = time;
            latest = time;
            timed = true;
        }
        lastTime = time;
    }

    /** Returns the seq of an earlier event with this id, or 0. An id leads to the first event that has it. */
    private int addId(FileChannel file, String id, int seq) throws IOException {
        int hash = IdTable.hash(id);
        for (int earlier : ids.candidates(hash)) {
            EventLine line = new EventLine();
            Lines.parse(Lines.read(file, offsets.array()[earlier - 1], offsets.array()[earlier]), line);
            if (id.equals(line.id())) {
                return earlier;
            }
        }
        ids.add(hash, seq);
        return 0;
    }
}
