package io.agentdashboard.eventloom.internal.json;

/** What a token of a {@link Tape} is. The kinds of string differ in how much work it takes to write them again. */
final class Kind {

    static final int OBJECT = 0;
    static final int ARRAY = 1;
    /** Printable ASCII with no escape. */
    static final int PLAIN_STRING = 2;
    /** The same with short escapes, so still canonical as it stands. */
    static final int ESCAPED_STRING = 3;

    static final int OTHER_STRING = 4;
    static final int INTEGER = 5;
    static final int DECIMAL = 6;
    /** NaN or an infinity, which Python writes as bare words. */
    static final int NOT_FINITE = 7;

    static final int TRUE = 8;
    static final int FALSE = 9;
    static final int NULL = 10;

    private Kind() {}
}
