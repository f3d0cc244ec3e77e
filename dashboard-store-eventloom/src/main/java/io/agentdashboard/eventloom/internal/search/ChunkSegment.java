package io.agentdashboard.eventloom.internal.search;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** The chunks in one segment of the index that belong to the start of one log. */
final class ChunkSegment {

    /** The totals of segments that hold a single log, as most of a large one's do. A segment never changes. */
    private static final Map<IndexReader.CacheKey, Totals> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private record Totals(int documents, long chunks, long tokens, int lastSeq) {}

    private final LeafReader segment;
    private final int generation;
    private final int throughSeq;
    private final Totals totals;

    /** Reads documents in ascending order. */
    final class Cursor {

        private final NumericDocValues places;
        private final NumericDocValues lengths;

        private Cursor() throws IOException {
            places = DocValues.getNumeric(segment, EventDocument.PLACE);
            lengths = DocValues.getNumeric(segment, EventDocument.CHUNK_LENGTH);
        }

        /** 0 for an event of another log, or a later one. */
        int seq(int document) throws IOException {
            long place = places.advanceExact(document) ? places.longValue() : 0;
            return (int) (place >>> 32) == generation && (int) place <= throughSeq ? (int) place : 0;
        }

        int length(int document) throws IOException {
            return lengths.advanceExact(document) ? (int) lengths.longValue() : EventDocument.NO_CHUNK;
        }
    }

    ChunkSegment(LeafReader segment, int generation, int throughSeq) throws IOException {
        this.segment = segment;
        this.generation = generation;
        this.throughSeq = throughSeq;
        PostingsEnum own = segment.postings(EventDocument.ofLog(generation), PostingsEnum.NONE);
        IndexReader.CacheKey key = segment.getCoreCacheHelper().getKey();
        Totals known = KNOWN.get(key);
        totals = own != null && known != null && known.lastSeq() <= throughSeq ? known : add(own);
        if (isWhole()) {
            KNOWN.put(key, totals);
        }
    }

    long chunks() {
        return totals.chunks();
    }

    long tokens() {
        return totals.tokens();
    }

    /** How many of the chunks have a token. */
    int holders(String token) throws IOException {
        if (isWhole()) {
            return segment.docFreq(new Term(EventDocument.CHUNK, token));
        }
        int holders = 0;
        Cursor cursor = cursor();
        PostingsEnum documents = chunks() == 0 ? null : postings(token);
        while (documents != null && documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            holders += cursor.seq(documents.docID()) > 0 ? 1 : 0;
        }
        return holders;
    }

    /** Of every log in the segment. */
    @Nullable
    PostingsEnum postings(String token) throws IOException {
        return segment.postings(new Term(EventDocument.CHUNK, token), PostingsEnum.FREQS);
    }

    Cursor cursor() throws IOException {
        return new Cursor();
    }

    private boolean isWhole() {
        return totals.documents() == segment.maxDoc();
    }

    private Totals add(@Nullable PostingsEnum own) throws IOException {
        int documents = 0;
        long chunks = 0;
        long tokens = 0;
        int lastSeq = 0;
        Cursor cursor = cursor();
        while (own != null && own.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            int seq = cursor.seq(own.docID());
            int length = seq == 0 ? EventDocument.NO_CHUNK : cursor.length(own.docID());
            documents += seq == 0 ? 0 : 1;
            chunks += length == EventDocument.NO_CHUNK ? 0 : 1;
            tokens += Math.max(0, length);
            lastSeq = Math.max(lastSeq, seq);
        }
        return new Totals(documents, chunks, tokens, lastSeq);
    }
}
