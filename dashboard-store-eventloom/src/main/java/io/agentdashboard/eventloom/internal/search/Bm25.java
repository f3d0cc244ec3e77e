package io.agentdashboard.eventloom.internal.search;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.log.RecallSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/**
 * Zaxy's BM25 over the start of one log. Lucene only supplies the postings: its own scoring rounds lengths, and counts
 * every log in the index.
 */
public final class Bm25 {

    private static final double K = 1.5;
    private static final double B = 0.75;

    private final IndexSearcher searcher;
    private final int generation;
    private final int throughSeq;
    /** By seq: a chunk's number of tokens, or 0 if there is no chunk. */
    private final int[] lengths;

    private final Map<String, Long> frequencies = new LinkedHashMap<>();
    private long chunks;
    private double meanLength;

    /** An event and its score. */
    public record Hit(int seq, double score) {}

    private Bm25(IndexSearcher searcher, int generation, int throughSeq) {
        this.searcher = searcher;
        this.generation = generation;
        this.throughSeq = throughSeq;
        this.lengths = new int[throughSeq + 1];
    }

    /** The best events, and what explains their scores. */
    public record Ranking(List<Hit> hits, @Nullable Bm25 scorer) {

        static final Ranking NONE = new Ranking(List.of(), null);

        public List<RecallSource.TermScore> explain(String chunk) {
            return requireNonNull(scorer).explain(chunk);
        }
    }

    static Ranking rank(IndexSearcher searcher, int generation, int throughSeq, String question, int limit)
            throws IOException {
        Bm25 scorer = new Bm25(searcher, generation, throughSeq);
        return new Ranking(scorer.best(question, limit), scorer);
    }

    private List<Hit> best(String question, int limit) throws IOException {
        List<int[]> seqsBySegment = new ArrayList<>();
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            seqsBySegment.add(measure(segment.reader()));
        }
        meanLength = Math.max(1, Arrays.stream(lengths).asLongStream().sum() / (double) Math.max(1, chunks));
        Set<String> tokens = new LinkedHashSet<>();
        Chunks.split(question, tokens::add);
        double[] scores = new double[lengths.length];
        for (String token : tokens) {
            long[] postings = postings(token, seqsBySegment);
            frequencies.put(token, (long) postings.length);
            double rarity = rarity(postings.length);
            for (long posting : postings) {
                int seq = (int) (posting >>> 32);
                scores[seq] += rarity * density((int) posting, lengths[seq]);
            }
        }
        // Of equal scores, the earlier event comes first.
        Comparator<Hit> worstFirst = Comparator.comparingDouble(Hit::score).thenComparingInt(hit -> -hit.seq());
        PriorityQueue<Hit> best = new PriorityQueue<>(worstFirst);
        for (int seq = 1; seq < scores.length && limit > 0; seq++) {
            if (scores[seq] > (best.size() < limit ? 0 : best.element().score())) {
                best.add(new Hit(seq, scores[seq]));
                if (best.size() > limit) {
                    best.remove();
                }
            }
        }
        return best.stream().sorted(worstFirst.reversed()).toList();
    }

    /** Notes the lengths of a segment's chunks that count, and returns each document's seq, or 0. */
    private int[] measure(LeafReader segment) throws IOException {
        PostingsEnum own = segment.postings(EventDocument.ofLog(generation), PostingsEnum.NONE);
        int[] seqs = new int[own == null ? 0 : segment.maxDoc()];
        NumericDocValues places = DocValues.getNumeric(segment, EventDocument.PLACE);
        NumericDocValues sizes = DocValues.getNumeric(segment, EventDocument.CHUNK_LENGTH);
        while (own != null && own.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            int seq = places.advanceExact(own.docID()) ? (int) places.longValue() : Integer.MAX_VALUE;
            if (seq <= throughSeq && sizes.advanceExact(own.docID()) && sizes.longValue() != EventDocument.NO_CHUNK) {
                seqs[own.docID()] = seq;
                lengths[seq] = (int) sizes.longValue();
                chunks++;
            }
        }
        return seqs;
    }

    /** Each has a seq in its upper half, and the token's count there in its lower. */
    private long[] postings(String token, List<int[]> seqsBySegment) throws IOException {
        LongStream.Builder found = LongStream.builder();
        for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
            int[] seqs = seqsBySegment.get(segment.ord);
            PostingsEnum documents = seqs.length == 0
                    ? null
                    : segment.reader().postings(new Term(EventDocument.CHUNK, token), PostingsEnum.FREQS);
            while (documents != null && documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                if (seqs[documents.docID()] != 0) {
                    found.add((long) seqs[documents.docID()] << 32 | documents.freq());
                }
            }
        }
        return found.build().toArray();
    }

    private List<RecallSource.TermScore> explain(String chunk) {
        List<String> tokens = new ArrayList<>();
        Chunks.split(chunk, tokens::add);
        List<RecallSource.TermScore> terms = new ArrayList<>();
        frequencies.forEach((token, holders) -> {
            int count = Collections.frequency(tokens, token);
            if (count > 0) {
                terms.add(new RecallSource.TermScore(
                        token, count, holders, rarity(holders) * density(count, tokens.size())));
            }
        });
        return terms;
    }

    private double rarity(long holders) {
        return Math.log(1 + (chunks - holders + 0.5) / (holders + 0.5));
    }

    private double density(int count, int length) {
        return count * (K + 1) / (count + K * (1 - B + B * length / meanLength));
    }
}
