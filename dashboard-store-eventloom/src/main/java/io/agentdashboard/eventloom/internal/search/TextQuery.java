package io.agentdashboard.eventloom.internal.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** Finds the events that hold every word of a text. The only syntax is a star after the start of a word. */
final class TextQuery {

    /** A word in fewer than one of so many events. */
    private static final int RARE = 16;

    private TextQuery() {}

    /** The seqs that match, by their log's generation. Those of a generation that has ended may be among them. */
    static Map<Integer, BitSet> run(IndexSearcher searcher, String text) throws IOException {
        List<Weight> words = new ArrayList<>();
        for (Query word : parse(text)) {
            words.add(searcher.createWeight(searcher.rewrite(word), ScoreMode.COMPLETE_NO_SCORES, 1));
        }
        Map<Integer, BitSet> found = new HashMap<>();
        for (LeafReaderContext segment : words.isEmpty()
                ? List.<LeafReaderContext>of()
                : searcher.getIndexReader().leaves()) {
            collect(withAll(words, segment), DocValues.getNumeric(segment.reader(), EventDocument.PLACE), found);
        }
        return found;
    }

    /** Every match is needed for the histogram. If all words are common, that is faster by bits than by leaps. */
    private static DocIdSetIterator withAll(List<Weight> words, LeafReaderContext segment) throws IOException {
        List<DocIdSetIterator> holders = new ArrayList<>();
        for (Weight word : words) {
            Scorer scorer = word.scorer(segment);
            if (scorer == null) {
                return DocIdSetIterator.empty();
            }
            holders.add(scorer.iterator());
        }
        int documents = segment.reader().maxDoc();
        if (holders.size() == 1) {
            return holders.get(0);
        }
        if (holders.stream().anyMatch(word -> word.cost() < documents / RARE)) {
            return ConjunctionUtils.intersectIterators(holders);
        }
        FixedBitSet all = new FixedBitSet(documents);
        all.set(0, documents);
        for (DocIdSetIterator word : holders) {
            FixedBitSet own = new FixedBitSet(documents);
            own.or(word);
            all.and(own);
        }
        return new BitSetIterator(all, 0);
    }

    private static void collect(DocIdSetIterator documents, NumericDocValues places, Map<Integer, BitSet> found)
            throws IOException {
        int generation = -1;
        BitSet seqs = new BitSet();
        while (documents.nextDoc() != DocIdSetIterator.NO_MORE_DOCS && places.advanceExact(documents.docID())) {
            long place = places.longValue();
            if (generation != (int) (place >>> 32)) {
                generation = (int) (place >>> 32);
                seqs = found.computeIfAbsent(generation, key -> new BitSet());
            }
            seqs.set((int) place);
        }
    }

    private static Set<Query> parse(String text) {
        Set<Query> clauses = new LinkedHashSet<>();
        for (String part : text.split("(?<=\\*)", -1)) {
            List<String> words = new ArrayList<>();
            Words.split(part, words::add);
            for (int i = 0; i < words.size(); i++) {
                Term term = new Term(EventDocument.WORDS, words.get(i));
                clauses.add(i == words.size() - 1 && part.endsWith("*") ? new PrefixQuery(term) : new TermQuery(term));
            }
        }
        return clauses;
    }
}
