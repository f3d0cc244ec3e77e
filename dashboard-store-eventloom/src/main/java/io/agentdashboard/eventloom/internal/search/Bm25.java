package io.agentdashboard.eventloom.internal.search;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.log.RecallSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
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

    /** Of equal scores, the earlier event comes first. */
    private static final Comparator<Hit> WORST_FIRST =
            Comparator.comparingDouble(Hit::score).thenComparingInt(hit -> -hit.seq());

    private final Map<String, Long> frequencies = new LinkedHashMap<>();
    private final long chunks;
    private final double meanLength;

    /** An event and its score. */
    public record Hit(int seq, double score) {}

    private Bm25(List<ChunkSegment> segments, String question) throws IOException {
        chunks = segments.stream().mapToLong(ChunkSegment::chunks).sum();
        meanLength =
                Math.max(1, segments.stream().mapToLong(ChunkSegment::tokens).sum() / (double) Math.max(1, chunks));
        Chunks.split(question, token -> frequencies.put(token, 0L));
        for (Map.Entry<String, Long> token : frequencies.entrySet()) {
            for (ChunkSegment segment : segments) {
                token.setValue(token.getValue() + segment.holders(token.getKey()));
            }
        }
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
        List<ChunkSegment> segments = new ArrayList<>();
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            segments.add(new ChunkSegment(leaf.reader(), generation, throughSeq));
        }
        Bm25 scorer = new Bm25(segments, question);
        PriorityQueue<Hit> best = new PriorityQueue<>(WORST_FIRST);
        for (ChunkSegment segment : segments) {
            if (segment.chunks() > 0 && limit > 0) {
                scorer.score(segment, best, limit);
            }
        }
        return new Ranking(best.stream().sorted(WORST_FIRST.reversed()).toList(), scorer);
    }

    /** Goes through all tokens' postings side by side, so that it needs no memory for each event. */
    private void score(ChunkSegment segment, PriorityQueue<Hit> best, int limit) throws IOException {
        List<PostingsEnum> postings = new ArrayList<>();
        double[] rarities = new double[frequencies.size()];
        int next = DocIdSetIterator.NO_MORE_DOCS;
        for (Map.Entry<String, Long> token : frequencies.entrySet()) {
            PostingsEnum holders = segment.postings(token.getKey());
            if (holders != null) {
                rarities[postings.size()] = rarity(token.getValue());
                postings.add(holders);
                next = Math.min(next, holders.nextDoc());
            }
        }
        ChunkSegment.Cursor chunk = segment.cursor();
        while (next != DocIdSetIterator.NO_MORE_DOCS) {
            int document = next;
            int length = chunk.length(document);
            double score = 0;
            next = DocIdSetIterator.NO_MORE_DOCS;
            for (int i = 0; i < postings.size(); i++) {
                PostingsEnum holders = postings.get(i);
                if (holders.docID() == document) {
                    score += rarities[i] * density(holders.freq(), length);
                    holders.nextDoc();
                }
                next = Math.min(next, holders.docID());
            }
            int seq = best.size() < limit || score >= best.element().score() ? chunk.seq(document) : 0;
            if (seq > 0) {
                best.add(new Hit(seq, score));
                if (best.size() > limit) {
                    best.remove();
                }
            }
        }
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
