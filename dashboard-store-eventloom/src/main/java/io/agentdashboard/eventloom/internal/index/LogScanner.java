package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.eventloom.internal.json.BadJsonException;
import io.agentdashboard.eventloom.internal.json.CanonicalWriter;
import io.agentdashboard.eventloom.internal.line.EventLine;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Reads a log from its start, in as many steps as it takes to arrive. Not thread-safe. */
public final class LogScanner {

    private static final int BLOCK = 1 << 18;
    private static final long LARGE = 32 << 20;
    private static final int BLOCKS_AHEAD = 4 * Runtime.getRuntime().availableProcessors();

    /** What may follow the bytes that have been taken. */
    private enum Expect {
        NEW_LINE,
        /** A whole object has been taken without its line feed. */
        LINE_END,
        /** The line is too long, and has been reported. */
        ANYTHING
    }

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Job(long offset, byte[] bytes, CompletableFuture<Block> block) {}

    private final Executor workers;
    private final Checksums taken = new Checksums();
    private final IndexBuilder index = new IndexBuilder();
    private final Deque<Job> jobs = new ArrayDeque<>();
    /** Blocks to use again within one step. Fresh memory would not be in the processor's cache. */
    private final Deque<byte[]> spare = new ArrayDeque<>();

    private Expect expect = Expect.NEW_LINE;
    private long lineFeeds;
    private @Nullable Long pendingLine;

    public LogScanner(Executor workers) {
        this.workers = workers;
    }

    public Checksums.Baseline baseline() {
        return taken.baseline();
    }

    /**
     * Reads on for about so many bytes. After an exception, this scanner is of no more use.
     *
     * @param size how long the file is
     */
    public LogIndex scan(FileChannel file, long size, long budget) throws IOException {
        long stop = taken.length() + budget;
        if (taken.length() == 0 && size > LARGE) {
            CanonicalWriter.warmUp();
        }
        pendingLine = null;
        boolean atEnd = taken.length() >= size;
        while (!atEnd && taken.length() < stop) {
            atEnd = !(expect == Expect.NEW_LINE ? takeLines(file, size) : takeRestOfLine(file, size))
                    || taken.length() >= size;
        }
        finishJobs(file, 0, 0);
        spare.clear();
        index.requireEvents(atEnd);
        return index.build(taken.length(), pendingLine, atEnd ? 100 : (int) (100 * taken.length() / size));
    }

    /** What has been read so far, with no verdict on a file that has changed since. */
    public LogIndex unsettled(long size) {
        return index.build(taken.length(), null, (int) Math.min(99, 100 * taken.length() / Math.max(1, size)));
    }

    /** False if what is left is not a whole line. */
    private boolean takeLines(FileChannel file, long size) throws IOException {
        long offset = taken.length();
        long available = Math.min(size - offset, EventLine.MAX_BYTES + 1);
        byte[] bytes = FileBytes.read(
                file,
                offset,
                available < BLOCK || spare.isEmpty() ? new byte[(int) Math.min(available, BLOCK)] : spare.pop());
        if (offset == 0) {
            Shapes.requireUtf8Lines(bytes);
        }
        while (afterLastLineFeed(bytes) == 0 && bytes.length < available) {
            bytes = FileBytes.read(file, offset, (int) Math.min(available, 4L * bytes.length));
        }
        int length = afterLastLineFeed(bytes);
        if (length == 0) {
            finishJobs(file, 0, 0);
            return takeUnendedLine(file, bytes);
        }
        byte[] lines = bytes;
        // The few lines of an append are not worth waking another thread for.
        Executor parser = lines.length < BLOCK ? Runnable::run : workers;
        jobs.add(new Job(offset, lines, CompletableFuture.supplyAsync(() -> Block.parse(lines, length), parser)));
        taken.add(lines, length);
        finishJobs(file, BLOCKS_AHEAD, (long) BLOCKS_AHEAD * BLOCK);
        return true;
    }

    private boolean takeUnendedLine(FileChannel file, byte[] line) throws IOException {
        Block block;
        if (line.length > EventLine.MAX_BYTES) {
            String why = "is longer than the limit of " + (EventLine.MAX_BYTES >> 20) + " MiB";
            block = new Block(List.of(new ParsedLine.Bad(0, 0, "line_too_long", null, why, true)), 0);
            expect = Expect.ANYTHING;
        } else {
            block = Block.parse(line, line.length);
            if (block.lines().isEmpty()) {
                return false;
            }
            if (block.lines().get(0) instanceof ParsedLine.Bad bad && mayBeUnfinished(bad, line)) {
                pendingLine = lineFeeds + 1;
                return false;
            }
            expect = Expect.LINE_END;
        }
        add(file, taken.length(), block);
        taken.add(line, line.length);
        return true;
    }

    /** A crash can leave anything at a log's end. But a file that does not even start like a log is none. */
    private boolean mayBeUnfinished(ParsedLine.Bad bad, byte[] line) {
        if (bad.flaw() == BadJsonException.Flaw.ENDS_EARLY && line[bad.offset()] == '{') {
            return true;
        }
        boolean halfAMark = line.length < 3 && line[0] == (byte) 0xEF;
        return bad.flaw() == BadJsonException.Flaw.GARBLED && (halfAMark || index.events > 0);
    }

    private boolean takeRestOfLine(FileChannel file, long size) throws IOException {
        byte[] bytes = FileBytes.read(file, taken.length(), (int) Math.min(size - taken.length(), BLOCK));
        int end = 0;
        while (end < bytes.length && bytes[end] != '\n') {
            if (expect == Expect.LINE_END && " \t\r".indexOf(bytes[end]) < 0) {
                // What was taken for a whole line was only the start of one.
                throw new RewrittenException();
            }
            end++;
        }
        if (end < bytes.length) {
            end++;
            lineFeeds++;
            expect = Expect.NEW_LINE;
        }
        taken.add(bytes, end);
        return true;
    }

    /** Waits for the oldest jobs, until no more than so many jobs and bytes are left. */
    private void finishJobs(FileChannel file, int jobsLeft, long bytesLeft) throws IOException {
        while (jobs.size() > jobsLeft
                || (!jobs.isEmpty() && taken.length() - jobs.element().offset() > bytesLeft)) {
            Job job = jobs.remove();
            try {
                add(file, job.offset(), job.block().get());
                if (job.bytes().length == BLOCK) {
                    spare.push(job.bytes());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            } catch (ExecutionException e) {
                throw new IllegalStateException("A block could not be parsed", e.getCause());
            }
        }
    }

    private void add(FileChannel file, long offset, Block block) throws IOException {
        index.ids.prefetch(block.lines());
        for (ParsedLine line : block.lines()) {
            index.add(file, offset + line.offset(), lineFeeds + line.number() + 1, line);
        }
        lineFeeds += block.lineFeeds();
    }

    private static int afterLastLineFeed(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        return end;
    }
}
