package io.agentdashboard.eventloom.internal.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/**
 * A checksum of each part of what has been read, by which a later edit is noticed without parsing the log again. It
 * detects changes, not forgeries; an event's own hash is checked again whenever it is shown.
 */
public final class Checksums {

    private static final int PART = 1 << 18;

    private final Longs full = new Longs();
    private final CRC32C open = new CRC32C();
    private long length;

    /** The checksums up to some moment. */
    public static final class Baseline {

        private final long[] full;
        private final long open;
        private final long length;

        private Baseline(long[] full, long open, long length) {
            this.full = full;
            this.open = open;
            this.length = length;
        }

        public long length() {
            return length;
        }

        /** Whether the file still holds these bytes, from about an offset on. */
        public boolean holds(FileChannel file, long from) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(PART, length));
            CRC32C sum = new CRC32C();
            for (long at = Math.max(0, from) / PART * PART; at < length; at += PART) {
                int size = (int) Math.min(PART, length - at);
                if (!FileBytes.fill(file, buffer.clear().limit(size), at)) {
                    return false;
                }
                sum.reset();
                sum.update(buffer.flip());
                if (sum.getValue() != (size == PART ? full[(int) (at / PART)] : open)) {
                    return false;
                }
            }
            return true;
        }
    }

    Checksums() {}

    void add(byte[] bytes, int count) {
        for (int at = 0; at < count; ) {
            int size = (int) Math.min(count - at, PART - length % PART);
            open.update(bytes, at, size);
            at += size;
            length += size;
            if (length % PART == 0) {
                full.add(open.getValue());
                open.reset();
            }
        }
    }

    long length() {
        return length;
    }

    Baseline baseline() {
        return new Baseline(full.array(), open.getValue(), length);
    }
}
