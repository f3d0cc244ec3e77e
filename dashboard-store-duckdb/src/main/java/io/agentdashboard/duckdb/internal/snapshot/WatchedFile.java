package io.agentdashboard.duckdb.internal.snapshot;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The only code that touches the watched database and its log. It opens them as plain files, and never locks. */
final class WatchedFile {

    /** The file header and the two database headers, one of which every checkpoint rewrites. */
    private static final int HEADER_BYTES = 3 * 4096;

    /** A log is batched in memory. DuckDB normally empties it at 16 MiB. */
    private static final int MAX_BATCHED_LOG_BYTES = 32 << 20;

    private static final int COPY_BUFFER_BYTES = 1 << 16;
    private static final int MAGIC_OFFSET = 8;
    private static final String MAGIC = "DUCK";

    /** The coarsest file-time resolution in use (FAT's). Within it, an unchanged stamp proves nothing. */
    private static final Duration TIME_RESOLUTION = Duration.ofSeconds(2);

    /**
     * The state of the database and its log at one moment.
     *
     * @param main the database file
     * @param header its first bytes
     * @param log its write-ahead log, if there is one
     */
    record Version(
            FileStamp main, ByteBuffer header, @Nullable FileStamp log) {

        boolean sameMainFile(Version other) {
            return main.equals(other.main) && header.equals(other.header);
        }

        Instant lastWrite() {
            return log != null && log.modified().isAfter(main.modified()) ? log.modified() : main.modified();
        }
    }

    private final Path path;
    private @Nullable Version settled;

    WatchedFile(Path path) {
        this.path = path;
    }

    /** The version on disk now. While the main file rests, this opens nothing. */
    synchronized Version version() throws IOException {
        Instant now = Instant.now();
        FileStamp main = FileStamp.of(path);
        if (main == null) {
            throw missing();
        }
        if (settled != null && settled.main().equals(main)) {
            return new Version(main, settled.header(), log());
        }
        Version version = new Version(main, readHeader(), log());
        settled = main.modified().plus(TIME_RESOLUTION).isBefore(now) ? version : null;
        return version;
    }

    /** Whether no checkpoint or replacement has happened since this version. Appending to the log is neither. */
    boolean stillExtends(Version version) throws IOException {
        FileStamp main = FileStamp.of(path);
        if (main == null
                || !Objects.equals(main.key(), version.main().key())
                || !readHeader().equals(version.header())) {
            return false;
        }
        FileStamp before = version.log();
        FileStamp now = log();
        return before == null
                || (now != null && Objects.equals(now.key(), before.key()) && now.size() >= before.size());
    }

    void copyMain(Path target) throws IOException {
        OwnWriterGuard.refuseIfOpenForWriting(path);
        copy(path, target);
    }

    static LogDigest copyLog(FileStamp log, Path target) throws IOException {
        if (log.size() > MAX_BATCHED_LOG_BYTES) {
            copy(log.path(), target);
            return LogDigest.unknown();
        }
        try (InputStream in = Files.newInputStream(log.path());
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(target), COPY_BUFFER_BYTES)) {
            byte[] bytes = new byte[(int) log.size()];
            // A short read means a checkpoint, after which the copy is discarded anyway.
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                return LogDigest.unknown();
            }
            List<WriteAheadLog.Transaction> transactions = WriteAheadLog.transactions(bytes);
            LogBatcher.batch(bytes, transactions, out);
            return LogDigest.of(bytes, transactions);
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        try (FileChannel from = FileChannel.open(source, StandardOpenOption.READ);
                FileChannel to = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            // Stop at the size seen now, or a fast writer could keep the copy going for ever.
            long size = from.size();
            long copied = 0;
            long step = 1;
            while (copied < size && step > 0) {
                step = from.transferTo(copied, size - copied, to);
                copied += step;
            }
        }
    }

    private @Nullable FileStamp log() throws IOException {
        // Through a symbolic link, the log lies beside the link or its target, by how the writer named the file.
        FileStamp log = FileStamp.of(Path.of(path + ".wal"));
        return log == null && Files.isSymbolicLink(path) ? FileStamp.of(Path.of(path.toRealPath() + ".wal")) : log;
    }

    private ByteBuffer readHeader() throws IOException {
        OwnWriterGuard.refuseIfOpenForWriting(path);
        byte[] header;
        try (InputStream in = Files.newInputStream(path)) {
            header = in.readNBytes(HEADER_BYTES);
        } catch (NoSuchFileException e) {
            throw missing();
        }
        if (header.length == 0) {
            throw new UnusableFileException(path + " is empty. It will be read once the agent has written to it.");
        }
        if (!new String(header, StandardCharsets.ISO_8859_1).startsWith(MAGIC, MAGIC_OFFSET)) {
            throw new UnusableFileException(
                    path + " is not a perspt database: it is not a DuckDB file, or its header is corrupt."
                            + " Check the path.");
        }
        return ByteBuffer.wrap(header);
    }

    private UnusableFileException missing() {
        return new UnusableFileException(
                "There is no database at " + path + ". Start the agent and it will appear here, or check the path.");
    }
}
