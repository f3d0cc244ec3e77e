package io.agentdashboard.eventloom.internal.index;

import io.agentdashboard.api.internal.text.Clip;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The values of one field, such as the actor, each with a 16-bit code and a tally. One thread adds; any may look up.
 */
final class Vocabulary {

    static final int LIMIT = 65_000;
    static final int UNKNOWN = -1;
    /** Shared by all names beyond the limit. No name has it, so no filter picks it. */
    private static final int OVERFLOW = LIMIT + 1;

    private static final int MAX_NAME = 256;

    private final Map<String, Word> words = new ConcurrentHashMap<>();
    private boolean overflowed;

    /** The events with one name, up to some moment. */
    record Count(String name, int events, int lastSeq) {}

    private static final class Word {
        final int code;
        int events;
        int lastSeq;

        Word(int code) {
            this.code = code;
        }
    }

    /** Returns the name's code, which is never 0. */
    int add(String name, int seq) {
        String key = Clip.keepingStart(name, MAX_NAME);
        Word word = words.get(key);
        if (word == null) {
            if (words.size() == LIMIT) {
                overflowed = true;
                return OVERFLOW;
            }
            word = new Word(words.size() + 1);
            words.put(key, word);
        }
        word.events++;
        word.lastSeq = seq;
        return word.code;
    }

    int code(String name) {
        Word word = words.get(Clip.keepingStart(name, MAX_NAME));
        return word == null ? UNKNOWN : word.code;
    }

    boolean overflowed() {
        return overflowed;
    }

    List<Count> counts() {
        return words.entrySet().stream()
                .map(word -> new Count(word.getKey(), word.getValue().events, word.getValue().lastSeq))
                .toList();
    }
}
