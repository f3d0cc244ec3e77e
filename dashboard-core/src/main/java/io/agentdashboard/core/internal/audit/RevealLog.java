package io.agentdashboard.core.internal.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.audit.Reveal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The usual audit sink: a file with one JSON object on each line, which only grows. Every value is a text, and a line
 * of a later format has another {@code "v"}. Several processes may share it. Thread-safe.
 */
public final class RevealLog implements AuditSink {

    private static final String VERSION = "1";
    private static final Pattern FIELD = Pattern.compile("\"(\\w++)\"\\s*+:\\s*+\"((?:[^\"\\\\]++|\\\\.)*+)\"");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");
    private static final int MAX_RECORDS = 100_000;

    private record Read(long size, FileTime modified, Answer<List<Reveal>> reveals) {}

    private final Path file;
    private volatile @Nullable Read last;

    /** Nothing is created until there is something to record. */
    public RevealLog(Path folder) {
        this.file = folder.toAbsolutePath().resolve("audit.jsonl");
    }

    /** Where the platform wants a program's state. */
    public static Path usualFolder() {
        String os = System.getProperty("os.name");
        boolean windows = os.startsWith("Windows");
        Path home =
                Path.of(requireNonNullElse(windows ? null : System.getenv("HOME"), System.getProperty("user.home")));
        Path named = Path.of(requireNonNullElse(System.getenv(windows ? "LOCALAPPDATA" : "XDG_STATE_HOME"), ""));
        String usual =
                windows ? "AppData/Local" : os.startsWith("Mac") ? "Library/Application Support" : ".local/state";
        return (named.isAbsolute() ? named : home.resolve(usual)).resolve("agent-dashboard");
    }

    @Override
    public synchronized void record(Reveal reveal) {
        String line = Stream.of(
                        List.of("v", VERSION),
                        List.of("id", reveal.id()),
                        List.of("timestamp", reveal.at().toString()),
                        List.of("event_type", "email_reveal"),
                        List.of("operator", reveal.caller()),
                        List.of("source", reveal.source()),
                        List.of("contact_id", reveal.contactId()))
                .map(field -> quoted(field.get(0)) + ":" + quoted(field.get(1)))
                .collect(Collectors.joining(",", "{", "}\n"));
        try {
            create();
            try (FileChannel out = FileChannel.open(file, StandardOpenOption.APPEND)) {
                ByteBuffer bytes = ByteBuffer.wrap(((endsInMidLine() ? "\n" : "") + line).getBytes(UTF_8));
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
                out.force(true);
            }
        } catch (IOException e) {
            throw new SourceException(
                    "Cannot write " + file + ". Make it writable, free some space, or name another state folder.", e);
        }
    }

    @Override
    public Answer<List<Reveal>> recorded() {
        if (!Files.exists(file) && (Files.notExists(file) || !Files.isDirectory(requireNonNull(file.getParent())))) {
            return Answer.of(List.of());
        }
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            Read known = last;
            if (known == null || known.size != now.size() || !known.modified.equals(now.lastModifiedTime())) {
                known = new Read(now.size(), now.lastModifiedTime(), read());
                last = known;
            }
            return known.reveals;
        } catch (IOException e) {
            throw new SourceException(
                    "Cannot read " + file + ". Check that it is a file that the dashboard may read.", e);
        }
    }

    private Answer<List<Reveal>> read() throws IOException {
        Deque<Reveal> reveals = new ArrayDeque<>();
        List<String> caveats = new ArrayList<>();
        int unreadable = 0;
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String text = line.replace("\uFEFF", "").strip();
                Optional<Reveal> reveal = parse(text);
                reveal.ifPresent(reveals::add);
                unreadable += reveal.isEmpty() && !text.isEmpty() ? 1 : 0;
                if (reveals.size() > MAX_RECORDS) {
                    reveals.remove();
                    caveats = new ArrayList<>(
                            List.of("Partial: only the last " + MAX_RECORDS + " reveals in " + file + " are listed."));
                }
            }
        }
        if (unreadable > 0) {
            caveats.add("In " + file + ", " + unreadable + (unreadable == 1 ? " line is" : " lines are")
                    + " not understood, and left out.");
        }
        return new Answer<>(List.copyOf(reveals), caveats);
    }

    private static Optional<Reveal> parse(String line) {
        Map<String, String> fields = new HashMap<>();
        FIELD.matcher(line).results().forEach(field -> fields.put(field.group(1), unescaped(field.group(2))));
        List<String> values = Stream.of("id", "timestamp", "operator", "source", "contact_id")
                .flatMap(name -> Stream.ofNullable(fields.get(name)))
                .toList();
        try {
            return VERSION.equals(fields.get("v")) && values.size() == 5
                    ? Optional.of(new Reveal(
                            values.get(0), Instant.parse(values.get(1)), values.get(2), values.get(3), values.get(4)))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private void create() throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try {
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(file);
            }
        } catch (FileAlreadyExistsException expected) {
            // Only the first record creates it.
        }
    }

    /** A write that was cut off must not spoil the next record too. */
    private boolean endsInMidLine() throws IOException {
        try (FileChannel in = FileChannel.open(file)) {
            ByteBuffer end = ByteBuffer.allocate(1);
            return in.size() > 0 && in.read(end, in.size() - 1) == 1 && end.get(0) != '\n';
        }
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format("\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) != null
                                ? Character.toString(Integer.parseInt(escape.group(1), 16))
                                : escape.group(2).matches("[bfnrt]")
                                        ? escape.group().translateEscapes()
                                        : escape.group(2)));
    }
}
