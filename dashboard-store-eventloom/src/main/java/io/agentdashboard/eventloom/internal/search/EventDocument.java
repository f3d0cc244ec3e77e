package io.agentdashboard.eventloom.internal.search;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Payloads;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.jspecify.annotations.Nullable;

/** An event as Lucene holds it: its words and its place, and no text. Reusable, and not thread-safe. */
final class EventDocument {

    static final String WORDS = "words";
    /** The log's generation in the upper half, and the seq in the lower. */
    static final String PLACE = "place";

    /** The tokens of its {@link Chunks chunk}, and how many there are. */
    static final String CHUNK = "chunk";

    static final String CHUNK_LENGTH = "chunk-length";
    static final int NO_CHUNK = -1;

    private static final String LOG = "log";

    private final WordStream words = new WordStream();
    private final Field log = new StringField(LOG, "", Field.Store.NO);
    private final Field place = new NumericDocValuesField(PLACE, 0);
    private final WordStream tokens = new WordStream();
    private final Field length = new NumericDocValuesField(CHUNK_LENGTH, 0);
    private final List<Field> fields = List.of(
            log,
            place,
            length,
            new Field(CHUNK, tokens, indexed(IndexOptions.DOCS_AND_FREQS)),
            new Field(WORDS, words, indexed(IndexOptions.DOCS)));

    static Term ofLog(int generation) {
        return new Term(LOG, Integer.toString(generation));
    }

    /** Good until the next call. */
    List<Field> fields(int generation, int seq, EventLine event) {
        log.setStringValue(Integer.toString(generation));
        place.setLongValue((long) generation << 32 | seq);
        Consumer<String> text = part -> Words.split(part, words::add);
        Stream.of(event.type(), event.actor(), event.thread(), requireNonNullElse(event.id(), ""))
                .forEach(text);
        Map<String, @Nullable Object> payload = event.payload();
        Payloads.forEachText(payload, text);
        String chunk = Chunks.of(event, payload);
        Chunks.split(chunk, tokens::add);
        length.setLongValue(chunk.isEmpty() ? NO_CHUNK : tokens.size());
        return fields;
    }

    private static FieldType indexed(IndexOptions options) {
        FieldType type = new FieldType();
        type.setIndexOptions(options);
        type.setOmitNorms(true);
        type.freeze();
        return type;
    }
}
