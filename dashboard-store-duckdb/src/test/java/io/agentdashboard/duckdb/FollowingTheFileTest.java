package io.agentdashboard.duckdb;

import static io.agentdashboard.duckdb.Databases.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.run.Run;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FollowingTheFileTest {

    private static final String NO_CHECKPOINT = "PRAGMA disable_checkpoint_on_shutdown";

    @TempDir
    Path watched;

    @TempDir
    Path temporary;

    private Path file;
    private DuckDbSource source;

    @BeforeEach
    void watch() {
        file = watched.resolve("it's perspt.db");
        source = DuckDbSource.watch("duckdb", file, temporary);
    }

    @AfterEach
    void leavesNothingBehind() {
        source.close();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aFileMayAppearBeReplacedAndBeDeleted() throws IOException {
        awaitHealth(Health.State.UNAVAILABLE, "There is no database at " + file);
        assertThatThrownBy(this::ids).isInstanceOf(SourceException.class).hasMessageContaining("Start the agent");
        assertThat(watched).isEmptyDirectory();

        write(file, "first");
        awaitIds("first");

        write(watched.resolve("other.db"), "second");
        Files.move(watched.resolve("other.db"), file, StandardCopyOption.REPLACE_EXISTING);
        awaitIds("second");

        Files.delete(file);
        awaitHealth(Health.State.UNAVAILABLE, "There is no database");
    }

    @Test
    void theRevisionMovesOnlyWithTheData() {
        write(file, "first");
        awaitIds("first");
        long revision = source.revision();
        await().during(Duration.ofMillis(300)).until(() -> source.revision() == revision);
        write(file, "second");
        await().until(() -> source.revision() != revision);
    }

    @Test
    void aSnapshotStaysAsItWas() {
        write(file, "first");
        awaitIds("first");
        try (RunSource snapshot = (RunSource) source.snapshot()) {
            write(file, "second");
            awaitIds("first", "second");
            assertThat(snapshot.run("first")).isPresent();
            assertThat(snapshot.run("second")).isEmpty();
        }
    }

    @Test
    void whileOnlyTheLogGrowsTheMainFileIsNotCopiedAgain() throws IOException {
        write(file, "a");
        Databases.write(file, NO_CHECKPOINT, session("b", "RUNNING", "2026-01-01"));
        awaitIds("a", "b");
        Path copy;
        try (Stream<Path> copies = Files.find(temporary, 2, (path, attributes) -> path.endsWith("snapshot.db"))) {
            copy = copies.findFirst().orElseThrow();
        }
        FileTime copiedAt = Files.getLastModifiedTime(copy);

        Databases.write(file, NO_CHECKPOINT, session("c", "RUNNING", "2026-01-01"));

        awaitIds("a", "b", "c");
        assertThat(Files.getLastModifiedTime(copy)).isEqualTo(copiedAt);
    }

    @Test
    void aTornLogShowsWhatWasCommittedBeforeTheTear() throws IOException {
        write(file, "a");
        Databases.write(
                file, NO_CHECKPOINT, session("b", "RUNNING", "2026-01-01"), session("c", "RUNNING", "2026-01-01"));
        try (FileChannel log = FileChannel.open(Path.of(file + ".wal"), StandardOpenOption.WRITE)) {
            log.truncate(log.size() - 30);
        }
        awaitIds("a", "b");
    }

    @Test
    void otherKindsOfFileAreNamedForWhatTheyAre() throws IOException {
        Files.writeString(file, "");
        awaitHealth(Health.State.UNAVAILABLE, "is empty");
        Files.writeString(file, "SQLite format 3\0");
        awaitHealth(Health.State.UNAVAILABLE, "not a DuckDB file");
        Files.delete(file);
        Databases.write(file);
        awaitHealth(Health.State.UNAVAILABLE, "it has no tables");
        Databases.write(file, "CREATE TABLE sessions (id INTEGER)");
        awaitHealth(Health.State.UNAVAILABLE, "is not a perspt database");
    }

    @Test
    void aCorruptFileLeavesTheLastGoodCopyOnShowWithItsAge() throws IOException {
        write(file, "first");
        awaitIds("first");
        byte[] good = Files.readAllBytes(file);
        byte[] bad = good.clone();
        Arrays.fill(bad, 3 * 4096, bad.length, (byte) 0x55);

        replace(bad);
        awaitHealth(Health.State.DEGRADED, "corrupt");
        assertThat(source.health().dataAsOf()).isNotNull();
        assertThat(ids()).containsExactly("first");
        try (DuckDbSource fresh = DuckDbSource.watch("fresh", file, temporary)) {
            await().untilAsserted(() -> assertThat(fresh.health().state()).isEqualTo(Health.State.UNAVAILABLE));
            assertThat(fresh.health().detail()).contains("corrupt").doesNotContain(temporary.toString());
        }

        replace(good);
        awaitHealth(Health.State.OK, "");
    }

    @Test
    void healsWhenTheTemporaryFolderComesBack() throws IOException {
        write(file, "first");
        Files.delete(temporary);
        awaitHealth(Health.State.UNAVAILABLE, "Could not copy");
        Files.createDirectory(temporary);
        awaitIds("first");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void refusesAFileThatThisProcessIsWriting() throws SQLException {
        write(file, "first");
        try (Connection writer = DriverManager.getConnection("jdbc:duckdb:" + file)) {
            awaitHealth(Health.State.UNAVAILABLE, "same process");
            assertThat(writer.isClosed()).isFalse();
        }
        awaitIds("first");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void copiesAreOwnerOnlyAndThoseOfDeadProcessesAreSwept() throws IOException {
        Path leftover = Files.createDirectory(temporary.resolve("agent-dashboard-snapshots-1-1-1"));
        Files.createFile(leftover.resolve("owner.lock"));
        write(file, "first");
        awaitIds("first");
        try (Stream<Path> folders = Files.list(temporary)) {
            List<Path> all = folders.toList();
            assertThat(all).hasSize(1).doesNotContain(leftover);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(all.get(0))))
                    .isEqualTo("rwx------");
        }
    }

    private void replace(byte[] content) throws IOException {
        Files.move(Files.write(watched.resolve("next"), content), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void write(Path file, String sessionId) {
        Databases.writePerspt(file, session(sessionId, "RUNNING", "2026-01-01"));
    }

    private List<String> ids() {
        return source.runs(RunQuery.newest(9)).stream().map(Run::id).toList();
    }

    private void awaitIds(String... ids) {
        await().ignoreException(SourceException.class)
                .untilAsserted(() -> assertThat(ids()).containsExactly(ids));
    }

    private void awaitHealth(Health.State state, String detail) {
        await().untilAsserted(() -> {
            Health health = source.health();
            assertThat(health.detail()).contains(detail);
            assertThat(health.state()).isEqualTo(state);
        });
    }
}
