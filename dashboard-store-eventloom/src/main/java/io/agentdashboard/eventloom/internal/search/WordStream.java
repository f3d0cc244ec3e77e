package io.agentdashboard.eventloom.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Hands Lucene words that are already split. Reusable. */
final class WordStream extends TokenStream {

    /** Of one event. More than a megabyte of prose has, and few enough to fit the heap. */
    private static final int MAX_WORDS = 500_000;

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final List<String> words = new ArrayList<>();
    private int next;

    void add(String word) {
        if (words.size() < MAX_WORDS) {
            words.add(word);
        }
    }

    int size() {
        return words.size();
    }

    @Override
    public boolean incrementToken() {
        if (next == words.size()) {
            return false;
        }
        clearAttributes();
        term.append(words.get(next++));
        return true;
    }

    @Override
    public void close() {
        words.clear();
        next = 0;
    }
}
