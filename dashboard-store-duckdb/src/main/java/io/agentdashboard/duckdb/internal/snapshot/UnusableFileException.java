package io.agentdashboard.duckdb.internal.snapshot;

import io.agentdashboard.api.SourceException;

/** There is no database of the right kind at the path, so older snapshots say nothing about it either. */
public final class UnusableFileException extends SourceException {

    public UnusableFileException(String message) {
        super(message);
    }
}
