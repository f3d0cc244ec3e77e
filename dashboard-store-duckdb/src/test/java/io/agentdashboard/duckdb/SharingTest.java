package io.agentdashboard.duckdb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.api.run.RunStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharingTest implements EveryContract {

    @TempDir
    Path folder;

    private Path file;
    private Connection writer;
    private DuckDbSource source;

    @BeforeEach
    void open() throws SQLException {
        file = folder.resolve("my agent.db");
        ContractData.write(file);
        writer = DriverManager.getConnection("jdbc:duckdb:" + file);
        source = DuckDbSource.sharing(writer);
    }

    @AfterEach
    void close() throws SQLException {
        source.close();
        writer.close();
    }

    @Override
    public DuckDbSource source() {
        return source;
    }

    @Override
    public void changeData() throws SQLException {
        write(ContractData.CHANGE);
    }

    @Test
    void theWritersLockAndConnectionOutliveTheSource() throws Exception {
        changeData();
        assertThat(source.run("s").orElseThrow().status()).isEqualTo(RunStatus.ABORTED);
        source.revision();
        source.close();

        assertThat(openInAnotherProcess()).contains("Could not set lock");
        write("CHECKPOINT");
        writer.close();
        assertThat(openInAnotherProcess()).isEqualTo("opened");
    }

    @Test
    void aSnapshotSeesNeitherUncommittedNorLaterRowsAndLetsTheWriterCheckpoint() throws SQLException {
        write("BEGIN");
        write(Databases.session("new", "RUNNING", "2026-08-01"));
        try (DataSource snapshot = source.snapshot()) {
            write("COMMIT");
            write("CHECKPOINT");
            assertThat(((RunSource) snapshot).run("new")).isEmpty();
        }
        assertThat(source.run("new")).isPresent();
    }

    @Test
    void saysSoOnceTheHostHasClosedItsConnection() throws SQLException {
        writer.close();
        assertThat(source.health().detail()).contains("has closed the connection");
        assertThatThrownBy(() -> DuckDbSource.sharing(writer)).hasMessageContaining("open DuckDB connection");
    }

    @Test
    void readsTheDatabaseThatTheHostIsUsing() throws SQLException {
        ContractData.write(folder.resolve("attached.db"));
        try (Connection memory = DriverManager.getConnection("jdbc:duckdb:")) {
            memory.createStatement().execute("ATTACH '" + folder.resolve("attached.db") + "' AS agent; USE agent");
            assertThat(DuckDbSource.sharing(memory).run("s")).isPresent();
        }
    }

    @Test
    void waitsForTheTablesOfADatabaseInMemory() throws SQLException {
        try (Connection memory = DriverManager.getConnection("jdbc:duckdb:");
                DuckDbSource empty = DuckDbSource.sharing(memory)) {
            assertThat(empty.health().detail()).contains("no tables");
            memory.createStatement()
                    .execute("CREATE TABLE sessions AS SELECT 'a' session_id, 't' task,"
                            + " '.' working_dir, 'RUNNING' status");
            assertThat(empty.run("a")).isPresent();
        }
    }

    /** The other process. */
    public static void main(String[] args) {
        try {
            DriverManager.getConnection("jdbc:duckdb:" + args[0]).close();
            System.out.print("opened");
        } catch (SQLException e) {
            System.out.print(e.getMessage());
        }
    }

    private String openInAnotherProcess() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process other = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .start();
        return new String(other.getInputStream().readAllBytes(), UTF_8);
    }

    private void write(String sql) throws SQLException {
        try (Statement statement = writer.createStatement()) {
            statement.execute(sql);
        }
    }
}
