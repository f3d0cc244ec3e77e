package io.agentdashboard.api;

/**
 * A source cannot answer. The message is shown to the operator, so it names the cause and the remedy, and holds no
 * secret or stored content.
 */
public class SourceException extends RuntimeException {

    public SourceException(String message) {
        super(message);
    }

    public SourceException(String message, Throwable cause) {
        super(message, cause);
    }
}
