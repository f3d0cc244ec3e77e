package io.agentdashboard.duckdb.internal.snapshot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Makes a copy of a write-ahead log quicker to replay. perspt commits every row on its own, and DuckDB spends most of
 * a replay on those commits. So the commit mark between two complete transactions that only insert is left out,
 * which changes no row and no order. From the first byte that is not understood, the log is kept as it is.
 *
 * <p>A version 2 log is a header, then entries: a size (8 bytes), a checksum (8 bytes) and a payload whose third
 * byte is its type.
 */
final class LogBatcher {

    private static final ByteBuffer VERSION_2 = ByteBuffer.wrap(new byte[] {0x64, 0, 0x62, 0x65, 0, 2});
    private static final short END_OF_HEADER = (short) 0xFFFF;
    private static final short TYPE_FIELD = 0x64;
    private static final int FRAME_BYTES = 16;
    private static final int MIN_PAYLOAD_BYTES = 5;

    private static final int SEQUENCE_VALUE = 10;
    private static final int USE_TABLE = 25;
    private static final int INSERT_ROWS = 26;
    private static final int COMMIT = 100;

    /** Far below a row group, at which DuckDB would try to write the batch into the read-only database. */
    private static final int MAX_BATCH_BYTES = 1 << 20;

    private record Transaction(int start, int commitMark, int end, boolean onlyInserts) {}

    private LogBatcher() {}

    static void batch(byte[] bytes, OutputStream out) throws IOException {
        ByteBuffer log = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int written = 0;
        Transaction current = transactionAt(log, firstEntry(log));
        int batchStart = 0;
        while (current != null) {
            Transaction next = transactionAt(log, current.end());
            if (next != null
                    && current.onlyInserts()
                    && next.onlyInserts()
                    && next.end() - batchStart <= MAX_BATCH_BYTES) {
                out.write(bytes, written, current.commitMark() - written);
                written = next.start();
            } else {
                batchStart = current.end();
            }
            current = next;
        }
        out.write(bytes, written, bytes.length - written);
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
        boolean onlyInserts = true;
        int entry = start;
        while (entry + FRAME_BYTES + MIN_PAYLOAD_BYTES <= log.limit()) {
            int payload = entry + FRAME_BYTES;
            long size = log.getLong(entry);
            if (size < MIN_PAYLOAD_BYTES || size > log.limit() - payload || log.getShort(payload) != TYPE_FIELD) {
                return null;
            }
            int type = log.get(payload + Short.BYTES);
            if (type == COMMIT) {
                return new Transaction(start, entry, payload + (int) size, onlyInserts);
            }
            onlyInserts &= type == SEQUENCE_VALUE || type == USE_TABLE || type == INSERT_ROWS;
            entry = payload + (int) size;
        }
        return null;
    }
}
