package io.agentdashboard.duckdb.internal.snapshot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The framing of a version 2 log: a header, then entries of a size (8 bytes), a checksum (8 bytes) and a payload whose
 * third byte is its type. Reading ends at the first byte that is not understood.
 */
final class WriteAheadLog {

    static final int SEQUENCE_VALUE = 10;
    static final int USE_TABLE = 25;
    static final int INSERT_ROWS = 26;
    static final int DELETE_ROWS = 27;
    static final int UPDATE_ROWS = 28;

    private static final int COMMIT = 100;
    private static final ByteBuffer VERSION_2 = ByteBuffer.wrap(new byte[] {0x64, 0, 0x62, 0x65, 0, 2});
    private static final short END_OF_HEADER = (short) 0xFFFF;
    private static final short TYPE_FIELD = 0x64;
    private static final int FRAME_BYTES = 16;
    private static final int MIN_PAYLOAD_BYTES = 5;

    /** Its payload lies between two offsets. */
    record Entry(int type, long checksum, int payload, int end) {}

    /** The entries come before the commit mark. */
    record Transaction(int start, int commitMark, int end, List<Entry> entries) {}

    private WriteAheadLog() {}

    static List<Transaction> transactions(byte[] bytes) {
        ByteBuffer log = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<Transaction> transactions = new ArrayList<>();
        for (Transaction next = transactionAt(log, firstEntry(log));
                next != null;
                next = transactionAt(log, next.end())) {
            transactions.add(next);
        }
        return transactions;
    }

    /** Where the entries begin; the end of the log if its version is another. */
    private static int firstEntry(ByteBuffer log) {
        int position = VERSION_2.limit();
        if (log.limit() < position || !log.slice(0, position).equals(VERSION_2)) {
            return log.limit();
        }
        while (position + Short.BYTES <= log.limit() && log.getShort(position) != END_OF_HEADER) {
            position++;
        }
        return position + Short.BYTES;
    }

    /** Null unless a whole, well-framed transaction starts here. */
    private static @Nullable Transaction transactionAt(ByteBuffer log, int start) {
        List<Entry> entries = new ArrayList<>();
        int entry = start;
        while (entry + FRAME_BYTES + MIN_PAYLOAD_BYTES <= log.limit()) {
            int payload = entry + FRAME_BYTES;
            long size = log.getLong(entry);
            if (size < MIN_PAYLOAD_BYTES || size > log.limit() - payload || log.getShort(payload) != TYPE_FIELD) {
                return null;
            }
            int type = log.get(payload + Short.BYTES);
            if (type == COMMIT) {
                return new Transaction(start, entry, payload + (int) size, entries);
            }
            entries.add(new Entry(type, log.getLong(entry + Long.BYTES), payload, payload + (int) size));
            entry = payload + (int) size;
        }
        return null;
    }
}
