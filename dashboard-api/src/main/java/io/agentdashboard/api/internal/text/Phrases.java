package io.agentdashboard.api.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds words in a text as a reader would: in any case, with or without accents, and not inside other words. */
public final class Phrases {

    /** A letter or digit of a script that parts its words by spaces, as Chinese and Thai do not. */
    public static final String WORD_CHARACTER = "[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}\\p{Nd}]";

    private static final Pattern IN_A_WORD = Pattern.compile(WORD_CHARACTER);
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");

    /** A shorter word starts too many others. */
    private static final int SHORTEST_START = 3;

    private final String text;

    private Phrases(String text) {
        this.text = folded(text);
    }

    public static Phrases in(String text) {
        return new Phrases(text);
    }

    public boolean hasWhole(String phrase) {
        return has(folded(phrase), true);
    }

    public boolean hasWordStarting(String word) {
        return has(folded(word), word.length() < SHORTEST_START);
    }

    private boolean has(String wanted, boolean whole) {
        for (int at = text.indexOf(wanted); at >= 0 && !wanted.isEmpty(); at = text.indexOf(wanted, at + 1)) {
            if (!splitsAWord(at) && !(whole && splitsAWord(at + wanted.length()))) {
                return true;
            }
        }
        return false;
    }

    private boolean splitsAWord(int at) {
        return at > 0 && at < text.length() && isInAWord(at - 1) && isInAWord(at);
    }

    private boolean isInAWord(int at) {
        return IN_A_WORD.matcher(text).region(at, at + 1).matches();
    }

    private static String folded(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.chars().allMatch(character -> character < 0x80)
                ? lower
                : ACCENT.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
    }
}
