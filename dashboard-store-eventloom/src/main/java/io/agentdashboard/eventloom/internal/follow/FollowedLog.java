package io.agentdashboard.eventloom.internal.follow;

import io.agentdashboard.api.log.Event;
import io.agentdashboard.api.log.SkippedFile;
import io.agentdashboard.eventloom.internal.index.Checksums;
import io.agentdashboard.eventloom.internal.index.LogIndex;
import io.agentdashboard.eventloom.internal.index.LogScanner;
import io.agentdashboard.eventloom.internal.index.NotALogException;
import io.agentdashboard.eventloom.internal.index.RewrittenException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Keeps one file's index up to date. Thread-safe. */
final class FollowedLog {

    /**
     * Up to this size, all of a log is compared with its checksums on every change, which takes a millisecond or two.
     */
    static final long SMALL = 4 << 20;

    private static final AtomicInteger GENERATIONS = new AtomicInteger();

    private final Path file;
    private final Executor workers;

    private final Audits audits = new Audits();
    private LogScanner scanner;
    private int generation = GENERATIONS.incrementAndGet();
    private List<String> notes;
    /** The file as it was when it was last read. */
    private @Nullable Stamp seen;

    private volatile boolean mismatched;
    private volatile Outcome outcome;

    /** A log, or why there is none. */
    record Outcome(@Nullable Log log, @Nullable SkippedFile skipped) {}

    FollowedLog(Path file, Executor workers, List<String> notes) {
        this.notes = notes;
        this.file = file;
        this.workers = workers;
        this.scanner = new LogScanner(workers);
        this.outcome = new Outcome(log(LogIndex.unread(), null), null);
    }

    Outcome outcome() {
        return outcome;
    }

    /** Catches up if that is little work; if not, it withdraws its verdict. Returns whether work is left. */
    synchronized boolean advanceIfQuick(boolean hasTime) {
        return advance(hasTime ? SMALL : 0, true);
    }

    /** Reads on for about so many bytes, and returns whether work is left. */
    synchronized boolean advance(long budget) {
        return advance(budget, false);
    }

    /** Says yes once each time that {@link #audit} should be called. */
    synchronized boolean claimAudit() {
        return audits.claim();
    }

    /** Compares the whole file with what was read. Appends go on meanwhile. */
    void audit() {
        Checksums.Baseline baseline;
        int audited;
        synchronized (this) {
            baseline = scanner.baseline();
            audited = generation;
        }
        long start = System.nanoTime();
        try (FileChannel channel = FileChannel.open(file)) {
            if (!baseline.holds(channel, 0)) {
                reportMismatch(audited);
            }
        } catch (IOException e) {
            // Reading it again tells what is wrong.
            reportMismatch(audited);
        }
        synchronized (this) {
            audits.took(System.nanoTime() - start);
        }
    }

    private boolean advance(long budget, boolean onlyIfQuick) {
        Stamp stamp = null;
        try {
            stamp = Stamp.of(file);
            if (stamp.equals(seen) && !mismatched && isRead()) {
                return false;
            }
            if (onlyIfQuick && (budget == 0 || !isQuick(stamp))) {
                Log before = outcome.log();
                if (before != null) {
                    outcome = new Outcome(
                            log(
                                    scanner.unsettled(stamp.size()),
                                    before.description().last()),
                            null);
                }
                return true;
            }
            read(stamp, budget);
            return !isRead();
        } catch (RewrittenException e) {
            startOver(null);
            seen = null;
            return true;
        } catch (IOException e) {
            startOver(null);
            // A file of another kind stays so until it changes. Any other trouble may pass by itself.
            seen = e instanceof NotALogException ? stamp : null;
            Outcome failed = new Outcome(null, Problems.skipped(file, e));
            outcome = failed.equals(outcome) ? outcome : failed;
            return false;
        } catch (RuntimeException | OutOfMemoryError e) {
            startOver(null);
            seen = stamp;
            outcome = new Outcome(
                    null,
                    new SkippedFile(
                            file.toString(),
                            "Reading it failed with " + e.getClass().getSimpleName() + ".",
                            true));
            return false;
        }
    }

    private boolean isRead() {
        return outcome.log() == null || outcome.log().index().chain().percentRead() == 100;
    }

    private boolean isQuick(Stamp stamp) {
        return stamp.size() <= SMALL
                || (!mismatched
                        && seen != null
                        && stamp.grewFrom(seen)
                        && stamp.size() - scanner.baseline().length() <= SMALL);
    }

    private void read(Stamp stamp, long budget) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            if (mismatched || !stamp.equals(seen)) {
                noticeRewrite(stamp, channel);
            }
            LogIndex index = scanner.scan(channel, stamp.size(), budget);
            Event last = index.lastEventSeq() == 0
                    ? null
                    : new EventReader(Listing.idOf(file), index, channel, () -> {}).event(index.lastEventSeq());
            seen = stamp;
            outcome = new Outcome(log(index, last), null);
        }
    }

    /** Of a large log that has only grown, just the end is compared now. That finds whatever has moved its lines. */
    private void noticeRewrite(Stamp stamp, FileChannel channel) throws IOException {
        Checksums.Baseline baseline = scanner.baseline();
        boolean whole = mismatched || seen == null || !stamp.grewFrom(seen) || baseline.length() <= SMALL;
        boolean reported = mismatched;
        mismatched = false;
        if (stamp.size() < baseline.length()) {
            startOver("shrank");
        } else if (!baseline.holds(channel, whole ? 0 : baseline.length() - 1) || reported) {
            startOver("was changed in place");
        }
        audits.changed(stamp, whole);
    }

    private void startOver(@Nullable String how) {
        Log before = outcome.log();
        if (how != null && before != null && before.description().events() > 0) {
            notes = List.of(note(before, how));
        }
        scanner = new LogScanner(workers);
        generation = GENERATIONS.incrementAndGet();
        if (before != null) {
            outcome = new Outcome(log(LogIndex.unread(), null), null);
        }
    }

    /** Says what became of a log, since its chain cannot. */
    static String note(Log before, String how) {
        return String.format(
                Locale.ROOT,
                "The file %s at %s. Its last event had been number %,d.",
                how,
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                before.index().lastEventSeq());
    }

    private Log log(LogIndex index, @Nullable Event last) {
        int current = generation;
        return new Log(
                file,
                current,
                index,
                index.describe(Listing.idOf(file), file.toString(), last, notes),
                () -> reportMismatch(current));
    }

    /** A reader of an earlier generation only finds what is already known. */
    private void reportMismatch(int foundIn) {
        Log current = outcome.log();
        if (current != null && current.generation() == foundIn) {
            mismatched = true;
        }
    }
}
