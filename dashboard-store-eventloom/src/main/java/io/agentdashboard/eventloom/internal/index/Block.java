package io.agentdashboard.eventloom.internal.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.agentdashboard.eventloom.internal.line.BadLineException;
import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Timestamps;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Some whole lines, parsed and hashed. Blocks do not depend on each other, so every core can work on one. */
record Block(List<ParsedLine> lines, int lineFeeds) {

    private static final Pattern ENVELOPE_KEY = Pattern.compile("\"(actorId|threadId|prev_hash|previousHash)\"");
    private static final int[] NO_CAUSES = {};

    static Block parse(byte[] bytes, int length) {
        // The JDK searches a string with vector instructions, and has nothing like it for an array.
        String text = new String(bytes, 0, length, ISO_8859_1);
        EventLine reader = new EventLine();
        List<ParsedLine> lines = new ArrayList<>();
        int lineFeeds = 0;
        for (int from = 0; from < length; ) {
            int lineFeed = text.indexOf('\n', from);
            int to = lineFeed < 0 ? length : lineFeed;
            int start = EventLine.textStart(bytes, from, to);
            if (start < to) {
                try {
                    reader.read(bytes, start, to);
                    lines.add(good(reader, start, lineFeeds));
                } catch (BadLineException e) {
                    lines.add(new ParsedLine.Bad(
                            start,
                            lineFeeds,
                            e.code(),
                            String.valueOf(e.getMessage()),
                            ENVELOPE_KEY.matcher(text).region(start, to).find()));
                }
            }
            lineFeeds += lineFeed < 0 ? 0 : 1;
            from = to + 1;
        }
        return new Block(lines, lineFeeds);
    }

    private static ParsedLine good(EventLine line, int offset, int number) {
        return new ParsedLine.Good(
                offset,
                number,
                Timestamps.parse(line.timestamp()),
                line.type(),
                line.actor(),
                line.thread(),
                line.id(),
                causeHashes(line),
                line.statedSeq(),
                line.hash(),
                line.previousHash(),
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
