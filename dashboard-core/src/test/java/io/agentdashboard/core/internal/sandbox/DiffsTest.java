package io.agentdashboard.core.internal.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.FileVersions.Content;
import io.agentdashboard.api.sandbox.SandboxFiles.Change;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffsTest {

    @Property(seed = "1", tries = 300)
    void everyLineShownIsTheLineOfThatNumberAndFoldsHideTheRest(
            @ForAll @Size(max = 40) List<@IntRange(max = 3) Integer> old,
            @ForAll @Size(max = 40) List<@IntRange(max = 3) Integer> now,
            @ForAll boolean folded) {
        List<String> before = old.stream().map(n -> "a line " + n).toList();
        List<String> after = now.stream().map(n -> "a line " + n).toList();
        Diff diff = LineDiff.compare(before, after, folded, new DiffBuilder());
        assertSide(diff, Diff.Block::before, before);
        assertSide(diff, Diff.Block::after, after);
        assertThat(diff.added() - diff.removed()).isEqualTo(after.size() - before.size());
    }

    @Test
    void contextIsFoldedAndChangedWordsAreMarked() {
        String filler = "same\n".repeat(10);
        Diff diff = diff(
                (filler + "limit = 10\n" + filler).getBytes(UTF_8), (filler + "limit = 25\n" + filler).getBytes(UTF_8));
        assertThat(diff.blocks())
                .extracting(block -> block.kind() + " " + (block.rows() + block.hidden()))
                .containsExactly("FOLDED 7", "SAME 3", "CHANGED 1", "SAME 3", "FOLDED 7");
        assertThat(diff.blocks().get(2).after())
                .containsExactly(
                        new Diff.Line(11, List.of(new Diff.Piece("limit = ", false), new Diff.Piece("25", true))));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '', true, CRLF line endings",
        "UTF-8, \uFEFF, false, Byte-order mark",
        "UTF-16LE, \uFEFF, false, UTF-16",
        "ISO-8859-1, '', false, Not UTF-8; read as Latin-1"
    })
    void anotherWayOfSavingIsLabelledAndIsNoChange(String charset, String mark, boolean crlf, String label)
            throws IOException {
        Diff diff = diff("café\n".getBytes(UTF_8), (mark + "café" + (crlf ? "\r\n" : "\n")).getBytes(charset));
        assertThat(diff.added() + diff.removed()).isZero();
        assertThat(diff.labels())
                .contains(label + " (after only)")
                .anyMatch(text -> text.startsWith("The text is the same"));
    }

    @Test
    void binaryHugeAndKeyFilesAreNamedAndNotShown() {
        assertThat(diff(new byte[0], new byte[] {1, 0, 2})).isEqualTo(Diff.unshown("A binary file of 3 bytes."));
        assertThat(diff(new byte[0], new byte[FileVersions.MAX_BYTES + 1]).labels())
                .singleElement()
                .asString()
                .startsWith("Too large");
        assertThat(diff("-----BEGIN OPENSSH PRIVATE KEY-----\n".getBytes(UTF_8), new byte[0]))
                .isEqualTo(Diffs.WITHHELD);
    }

    @Test
    void aPathologicalDiffGivesUpAndSaysSo() {
        Random random = new Random(1);
        Supplier<byte[]> noise = () -> random.ints(400_000, 0, 999)
                .mapToObj(n -> n + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        Diff diff = diff(noise.get(), noise.get());
        assertThat(diff.labels())
                .anyMatch(label -> label.startsWith("Too different"))
                .contains("Cut after 5000 lines");
        assertThat(diff.blocks().stream().mapToInt(Diff.Block::rows).sum()).isEqualTo(5000);
    }

    @Test
    void aStoredPatchKeepsItsLineNumbers() {
        Diff diff = Patches.read("--- a/f\n+++ b/f\n@@ -5,9 +7,9 @@ def f\n same\n--- old\n+new\n\\ No newline"
                .lines()
                .toList());
        assertThat(diff.blocks())
                .extracting(Diff.Block::kind)
                .containsExactly(Diff.Kind.FOLDED, Diff.Kind.SAME, Diff.Kind.CHANGED);
        assertThat(diff.blocks().get(2).before())
                .extracting(Diff.Line::number, DiffsTest::text)
                .containsExactly(tuple(6, "-- old"));
        assertThat(diff.blocks().get(2).after()).extracting(Diff.Line::number).containsExactly(8);
    }

    @ParameterizedTest
    @CsvSource({
        ".env, true",
        "app/.ENV.local, true",
        "prod.env, true",
        "certs/server.key, true",
        "id_ed25519, true",
        ".ssh/config, true",
        "credentials.json, true",
        ".env~, true",
        ".envrc.local, true",
        "master.key.bak, true",
        "secrets.prod.yaml, true",
        "client_secret.json, true",
        "secretary.json, false",
        "id_rsa.pub, false",
        "src/environment.py, false",
        "secrets/loader.py, false",
        "keyboard.rs, false"
    })
    void secretsAreKnownByName(String path, boolean secret) {
        assertThat(Secrets.isSecretPath(path)).isEqualTo(secret);
    }

    private static void assertSide(Diff diff, Function<Diff.Block, List<Diff.Line>> side, List<String> lines) {
        int next = 1;
        for (Diff.Block block : diff.blocks()) {
            next += block.hidden();
            for (Diff.Line line : side.apply(block)) {
                assertThat(line.number()).isEqualTo(next++);
                assertThat(text(line)).isEqualTo(lines.get(line.number() - 1));
            }
        }
        assertThat(next - 1).isEqualTo(lines.size());
    }

    private static String text(Diff.Line line) {
        return line.pieces().stream().map(Diff.Piece::text).collect(Collectors.joining());
    }

    private static Diff diff(byte[] before, byte[] after) {
        return Diffs.of(Change.MODIFIED, new FileVersions(Content.of(before), Content.of(after), null), true);
    }
}
