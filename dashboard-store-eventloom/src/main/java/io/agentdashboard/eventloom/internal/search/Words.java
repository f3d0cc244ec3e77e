package io.agentdashboard.eventloom.internal.search;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Splits text into the words that a search matches, ignoring case and accents. Punctuation parts words, so that
 * {@code cache} finds {@code src/cache.py}. A script that is written without spaces gives each character and each pair.
 */
final class Words {

    private static final int MAX_LENGTH = 128;
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F\\uFE0F]");
    private static final Set<Character.UnicodeScript> UNSPACED = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.THAI,
            Character.UnicodeScript.LAO,
            Character.UnicodeScript.KHMER,
            Character.UnicodeScript.MYANMAR,
            Character.UnicodeScript.TIBETAN);
    private static final int LONG_VOWEL_MARK = 0x30FC;

    private Words() {}

    static void split(String original, Consumer<String> words) {
        String text = fold(original);
        int wordStart = -1;
        int unspacedBefore = -1;
        for (int at = 0; at <= text.length(); ) {
            int c = at < text.length() ? text.codePointAt(at) : ' ';
            int next = at + Character.charCount(c);
            boolean alone = c > 0x7F && standsAlone(c);
            if (!alone && isPartOfWord(c)) {
                wordStart = wordStart < 0 ? at : wordStart;
            } else if (wordStart >= 0) {
                words.accept(text.substring(wordStart, Math.min(at, wordStart + MAX_LENGTH)));
                wordStart = -1;
            }
            if (alone) {
                words.accept(text.substring(at, next));
                if (unspacedBefore >= 0) {
                    words.accept(text.substring(unspacedBefore, next));
                }
            }
            unspacedBefore = alone ? at : -1;
            at = next;
        }
    }

    private static String fold(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll("");
                // By way of upper case, so that ß is ss; and a sigma is the same wherever it stands.
                return Normalizer.normalize(bare, Normalizer.Form.NFC)
                        .toUpperCase(Locale.ROOT)
                        .toLowerCase(Locale.ROOT)
                        .replace('ς', 'σ');
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    private static boolean isPartOfWord(int c) {
        if (c <= 0x7F) {
            return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        }
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    /** Emoji do too. */
    private static boolean standsAlone(int c) {
        return c == LONG_VOWEL_MARK
                || Character.getType(c) == Character.OTHER_SYMBOL
                || UNSPACED.contains(Character.UnicodeScript.of(c));
    }
}
