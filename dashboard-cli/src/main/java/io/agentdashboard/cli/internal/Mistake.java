package io.agentdashboard.cli.internal;

/** Something that the user can put right. The message is one line, with the cause and the remedy. */
final class Mistake extends RuntimeException {

    Mistake(String message) {
        super(message, null, false, false);
    }
}
