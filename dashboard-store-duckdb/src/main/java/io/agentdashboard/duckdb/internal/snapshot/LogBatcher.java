package io.agentdashboard.duckdb.internal.snapshot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;

/**
 * Makes a copy of a write-ahead log quicker to replay. perspt commits every row on its own, and DuckDB spends most of
 * a replay on those commits. So the commit mark between two complete transactions that only insert is left out,
 * which changes no row and no order. From the first byte that is not understood, the log is kept as it is.
 */
final class LogBatcher {

    /** Far below a row group, at which DuckDB would try to write the batch into the read-only database. */
    private static final int MAX_BATCH_BYTES = 1 << 20;

    private static final Set<Integer> INSERTING =
            Set.of(WriteAheadLog.SEQUENCE_VALUE, WriteAheadLog.USE_TABLE, WriteAheadLog.INSERT_ROWS);

    private LogBatcher() {}

    static void batch(byte[] log, List<WriteAheadLog.Transaction> transactions, OutputStream out) throws IOException {
        int written = 0;
        int batchStart = 0;
        for (int i = 1; i < transactions.size(); i++) {
            WriteAheadLog.Transaction current = transactions.get(i - 1);
            WriteAheadLog.Transaction next = transactions.get(i);
            if (onlyInserts(current) && onlyInserts(next) && next.end() - batchStart <= MAX_BATCH_BYTES) {
                out.write(log, written, current.commitMark() - written);
                written = next.start();
            } else {
                batchStart = current.end();
            }
        }
        out.write(log, written, log.length - written);
    }

    private static boolean onlyInserts(WriteAheadLog.Transaction transaction) {
        return transaction.entries().stream().allMatch(entry -> INSERTING.contains(entry.type()));
    }
}
