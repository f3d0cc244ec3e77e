package io.agentdashboard.duckdb.internal.sql;

import io.agentdashboard.api.SourceException;

/** The rows of one query are together too large for the heap. Fewer of them may not be. */
public final class TooManyBytesException extends SourceException {

    static final int MAX_CHARACTERS = 64_000_000;

    TooManyBytesException() {
        super("These records hold over 64 million characters, which is more than is read at once. Ask for fewer,"
                + " with limit= in the address.");
    }
}
