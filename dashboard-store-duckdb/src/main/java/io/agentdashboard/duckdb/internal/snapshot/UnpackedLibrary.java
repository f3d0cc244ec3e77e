package io.agentdashboard.duckdb.internal.snapshot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The driver unpacks its native library into the temporary folder, and removes it only on a clean exit. Each killed
 * process would leave 70 MB there for good.
 */
final class UnpackedLibrary {

    private static final Path MAPPED_FILES = Path.of("/proc/self/maps");
    private static final Pattern UNPACKED = Pattern.compile(" (/.*/libduckdb_java\\d+\\.so)$");
    private static final AtomicBoolean UNLINKED = new AtomicBoolean();

    private UnpackedLibrary() {}

    /** A loaded library needs no name. Only Linux tells which of the files is this process's own. */
    static void unlink() {
        if (UNLINKED.getAndSet(true)) {
            return;
        }
        try {
            for (String line : Files.readAllLines(MAPPED_FILES)) {
                Matcher file = UNPACKED.matcher(line);
                if (line.endsWith(".so") && file.find()) {
                    Files.deleteIfExists(Path.of(file.group(1)));
                }
            }
        } catch (IOException ignored) {
            // It goes on exit, as it would have.
        }
    }
}
