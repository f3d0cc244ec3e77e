package io.agentdashboard.eventloom.internal.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.agentdashboard.eventloom.internal.line.BadLineException;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some whole lines, parsed and hashed. Blocks do not depend on each other, so every core can work on one. */
record Block(List<ParsedLine> lines, int lineFeeds) {

    private static final Pattern ENVELOPE_KEY = Pattern.compile("\"(actorId|threadId|prev_hash|previousHash)\"");
    private static final int[] NO_CAUSES = {};

    static Block parse(byte[] bytes, int length) {
        EventLine reader = new EventLine();
        List<ParsedLine> lines = new ArrayList<>();
        int lineFeeds = 0;
        for (int at = 0; at < length; at++) {
            at = EventLine.textStart(bytes, at, length);
            if (at < length && bytes[at] != '\n') {
                at = parseLine(reader, bytes, at, length, lineFeeds, lines);
            }
            lineFeeds += at < length ? 1 : 0;
        }
        return new Block(lines, lineFeeds);
    }

    /** Returns where the line ends. */
    private static int parseLine(
            EventLine reader, byte[] bytes, int start, int length, int number, List<ParsedLine> lines) {
        try {
            int end = reader.read(bytes, start, length);
            lines.add(good(reader, start, end, number, lines.isEmpty() ? null : lines.get(lines.size() - 1)));
            return end;
        } catch (BadLineException e) {
            int end = Lines.end(bytes, start, length);
            boolean resemblesEvent = ENVELOPE_KEY
                    .matcher(new String(bytes, start, end - start, ISO_8859_1))
                    .find();
            lines.add(new ParsedLine.Bad(
                    start, number, e.code(), e.flaw(), String.valueOf(e.getMessage()), resemblesEvent));
            return end;
        }
    }

    /** It keeps few objects: collecting them, and reading them on another core, costs more than parsing. */
    private static ParsedLine good(EventLine line, int start, int end, int number, @Nullable ParsedLine before) {
        String id = line.id();
        String link = line.previousHash();
        return new ParsedLine.Good(
                start,
                number,
                end - start,
                Timestamps.parse(line.timestamp()),
                line.type(),
                line.actor(),
                line.thread(),
                id != null,
                id == null ? 0 : IdTable.hash(id),
                causeHashes(line),
                line.statedSeq(),
                line.hash(),
                before instanceof ParsedLine.Good event && Objects.equals(event.hash(), link) ? event.hash() : link,
                line.hashMatches());
    }

    private static int[] causeHashes(EventLine line) {
        String parent = line.parentId();
        List<String> causes = line.causedBy();
        return parent == null && causes.isEmpty()
                ? NO_CAUSES
                : Stream.concat(Stream.ofNullable(parent), causes.stream())
                        .mapToInt(IdTable::hash)
                        .distinct()
                        .toArray();
    }
}
