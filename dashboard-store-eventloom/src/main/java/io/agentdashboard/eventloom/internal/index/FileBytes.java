package io.agentdashboard.eventloom.internal.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads from a file that may shrink meanwhile. */
final class FileBytes {

    /** The JDK reads through a native buffer as large as the request, and each thread keeps it. */
    private static final int MAX_READ = 1 << 18;

    private FileBytes() {}

    static byte[] read(FileChannel file, long from, int length) throws IOException {
        return read(file, from, new byte[length]);
    }

    static byte[] read(FileChannel file, long from, byte[] into) throws IOException {
        if (!fill(file, ByteBuffer.wrap(into), from)) {
            throw new RewrittenException();
        }
        return into;
    }

    /** False if the file ends first. */
    static boolean fill(FileChannel file, ByteBuffer buffer, long from) throws IOException {
        int end = buffer.limit();
        while (buffer.position() < end) {
            if (file.read(buffer.limit(Math.min(end, buffer.position() + MAX_READ)), from + buffer.position()) < 0) {
                return false;
            }
        }
        return true;
    }
}
