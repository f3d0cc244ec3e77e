package io.agentdashboard.eventloom.internal.json;

import com.ibm.icu.text.Collator;
import java.util.Locale;

/** How each {@link Form} sorts an object's keys. */
final class KeyOrder {

    /** ICU's order of printable ASCII, case aside. It spares most logs the loading of ICU. */
    private static final String ALPHABET = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

    private static final long LAST_ARRAY_INDEX = 4_294_967_294L;

    private KeyOrder() {}

    /** Unlike {@link String#compareTo}, which puts a surrogate pair before U+E000. */
    static int byCodePoint(String a, String b) {
        int at = 0;
        while (at < a.length() && at < b.length()) {
            int c = a.codePointAt(at);
            if (c != b.codePointAt(at)) {
                return c - b.codePointAt(at);
            }
            at += Character.charCount(c);
        }
        return a.length() - b.length();
    }

    /** An object lists keys that are array indexes first, whatever order they were put in. */
    static int asJavaScript(String a, String b) {
        int byIndex = Long.compare(arrayIndex(a), arrayIndex(b));
        if (byIndex != 0) {
            return byIndex;
        }
        return isPrintableAscii(a) && isPrintableAscii(b) ? collateAscii(a, b) : Icu.COLLATOR.compare(a, b);
    }

    private static long arrayIndex(String key) {
        boolean plain = !key.isEmpty() && key.length() <= 10 && (key.charAt(0) != '0' || key.length() == 1);
        for (int i = 0; plain && i < key.length(); i++) {
            plain = key.charAt(i) >= '0' && key.charAt(i) <= '9';
        }
        return plain && Long.parseLong(key) <= LAST_ARRAY_INDEX ? Long.parseLong(key) : Long.MAX_VALUE;
    }

    private static boolean isPrintableAscii(String key) {
        for (int i = 0; i < key.length(); i++) {
            if (key.charAt(i) < ' ' || key.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static int collateAscii(String a, String b) {
        for (int i = 0; i < a.length() && i < b.length(); i++) {
            char left = Character.toLowerCase(a.charAt(i));
            char right = Character.toLowerCase(b.charAt(i));
            if (left != right) {
                return ALPHABET.indexOf(left) - ALPHABET.indexOf(right);
            }
        }
        // Where only case differs, lower case comes first.
        return a.length() != b.length() ? a.length() - b.length() : b.compareTo(a);
    }

    private static final class Icu {
        static final Collator COLLATOR = collator();

        private static Collator collator() {
            Collator collator = Collator.getInstance(Locale.US);
            // As localeCompare does.
            collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
            return collator.freeze();
        }
    }
}
