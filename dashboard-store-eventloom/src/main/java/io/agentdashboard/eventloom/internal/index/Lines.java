package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.eventloom.internal.line.BadLineException;
import io.agentdashboard.eventloom.internal.line.EventLine;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** Reads a line again that was an event when it was indexed. */
public final class Lines {

    private Lines() {}

    /** The line that starts at an offset and ends before another, without its line ending. */
    static byte[] read(FileChannel file, long from, long before) throws IOException {
        byte[] bytes = FileBytes.read(file, from, (int) Math.min(before - from, EventLine.MAX_BYTES));
        int end = end(bytes, 0, bytes.length);
        return Arrays.copyOf(bytes, end > 0 && bytes[end - 1] == '\r' ? end - 1 : end);
    }

    /** The first line feed, or else the limit. */
    static int end(byte[] bytes, int from, int limit) {
        int at = from;
        while (at < limit && bytes[at] != '\n') {
            at++;
        }
        return at;
    }

    public static void parse(byte[] line, EventLine into) throws RewrittenException {
        try {
            into.read(line, 0, line.length);
        } catch (BadLineException e) {
            throw new RewrittenException();
        }
    }
}
