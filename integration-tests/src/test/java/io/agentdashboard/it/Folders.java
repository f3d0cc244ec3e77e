package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Sample stores, and what a folder holds. */
final class Folders {

    private Folders() {}

    /** Unpacks one of the independent perspt samples and returns its database, or skips the test. */
    static Path sample(String name, Path into) throws IOException {
        Path archive = Path.of(System.getProperty("samples"), "perspt", name + ".tar.gz");
        assumeTrue(Files.exists(archive), "The sample " + archive + " is absent");
        Process tar = new ProcessBuilder(
                        "tar",
                        "xzf",
                        archive.toString(),
                        "-C",
                        Files.createDirectories(into).toString())
                .start();
        assertThat(tar.onExit().join().exitValue()).isZero();
        return into.resolve(name).resolve("perspt.db");
    }

    /** Every path in a tree, with its time and a hash of its bytes. */
    static Map<Path, String> fingerprint(Path tree) throws IOException, GeneralSecurityException {
        Map<Path, String> fingerprint = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(tree)) {
            for (Path path : paths.toList()) {
                byte[] bytes = Files.isRegularFile(path) ? Files.readAllBytes(path) : new byte[0];
                fingerprint.put(
                        path,
                        Files.getLastModifiedTime(path, LinkOption.NOFOLLOW_LINKS)
                                + HexFormat.of()
                                        .formatHex(MessageDigest.getInstance("SHA-256")
                                                .digest(bytes)));
            }
        }
        return fingerprint;
    }
}
