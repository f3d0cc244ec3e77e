package io.agentdashboard.duckdb.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteAheadLogTest {

    @TempDir
    Path folder;

    @Test
    void aBatchedLogReplaysToTheSameRowsWhereverItIsCut() throws Exception {
        Path database = folder.resolve("a.db");
        Random random = new Random(1);
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:" + database);
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE SEQUENCE ids; CREATE TABLE t (id INTEGER PRIMARY KEY DEFAULT nextval('ids'), v"
                    + " INTEGER)");
            sql.execute("CREATE TABLE u AS FROM t; CHECKPOINT; PRAGMA disable_checkpoint_on_shutdown");
            for (int i = 0; i < 120; i++) {
                sql.execute(
                        switch (random.nextInt(12)) {
                            case 0 -> "UPDATE t SET v = -v WHERE id = (SELECT max(id) FROM t)";
                            case 1 -> "DELETE FROM t WHERE id = (SELECT max(id) - 1 FROM t)";
                            case 2 -> "INSERT OR REPLACE INTO t VALUES (0, " + i + ")";
                            case 3, 4 -> "INSERT INTO u VALUES (0, " + i + ")";
                            default -> "INSERT INTO t (v) VALUES (" + i + ")";
                        });
            }
        }
        byte[] log = Files.readAllBytes(folder.resolve("a.db.wal"));
        assertThat(batched(log)).hasSizeLessThan(log.length - 50 * 21);

        for (int cut = log.length; cut > 100; cut -= random.nextInt(1, log.length / 12)) {
            byte[] torn = Arrays.copyOf(log, cut);
            assertThat(rows(database, batched(torn))).as("cut at %d", cut).isEqualTo(rows(database, torn));
        }
        assertThat(rows(database, batched(log))).hasSizeGreaterThan(70);
    }

    @Test
    void aDigestNamesTheTablesThatAStatementChanged() throws Exception {
        Set<String> tables = Set.of("first", "second");
        Map<String, Optional<Set<String>>> statements = new LinkedHashMap<>();
        statements.put("INSERT INTO first VALUES (nextval('ids'))", Optional.of(Set.of("first")));
        statements.put("INSERT INTO second VALUES (1)", Optional.of(Set.of("second")));
        statements.put("UPDATE first SET v = 7", Optional.of(Set.of("first")));
        statements.put("DELETE FROM second", Optional.of(Set.of("second")));
        statements.put("BEGIN; DELETE FROM first; INSERT INTO second VALUES (2); COMMIT", Optional.of(tables));
        statements.put("ALTER TABLE first ADD COLUMN w INTEGER", Optional.empty());
        statements.put("INSERT INTO second VALUES (3)", Optional.of(Set.of("second")));
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:" + folder.resolve("a.db"));
                Statement sql = connection.createStatement()) {
            sql.execute("CREATE SEQUENCE ids; CREATE TABLE first (v INTEGER); CREATE TABLE second AS FROM first;"
                    + " CHECKPOINT");
            LogDigest before = LogDigest.NO_LOG;
            for (var statement : statements.entrySet()) {
                sql.execute(statement.getKey());
                byte[] log = Files.readAllBytes(folder.resolve("a.db.wal"));
                LogDigest after = LogDigest.of(log, WriteAheadLog.transactions(log));

                assertThat(after.changedSince(before, tables))
                        .as(statement.getKey())
                        .isEqualTo(statement.getValue());
                before = after;
            }
        }
    }

    @Test
    void whatIsNotUnderstoodIsKept() throws IOException {
        Random random = new Random(1);
        for (int length = 0; length < 300; length++) {
            byte[] noise = new byte[length];
            random.nextBytes(noise);
            System.arraycopy(new byte[] {0x64, 0, 0x62, 0x65, 0, 2, -1, -1}, 0, noise, 0, Math.min(length, 8));
            assertThat(batched(noise)).isEqualTo(noise);
        }
    }

    private static byte[] batched(byte[] log) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LogBatcher.batch(log, WriteAheadLog.transactions(log), out);
        return out.toByteArray();
    }

    private List<String> rows(Path database, byte[] log) throws IOException {
        Path copy =
                Files.copy(database, Files.createTempDirectory(folder, "copy").resolve("a.db"));
        Files.write(copy.resolveSibling("a.db.wal"), log);
        Snapshot snapshot = new Snapshot(database, new SnapshotCopier.Copy(copy, 0, LogDigest.NO_LOG), Instant.EPOCH);
        try {
            return snapshot
                    .database()
                    .query(
                            Map.of(),
                            "SELECT concat_ws(' ', 't', rowid, id, v) AS line FROM snapshot.t UNION ALL SELECT"
                                    + " concat_ws(' ', 'u', rowid, v) FROM snapshot.u ORDER BY 1")
                    .stream()
                    .map(row -> row.text("line"))
                    .toList();
        } finally {
            snapshot.release();
        }
    }
}
