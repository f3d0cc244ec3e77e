package io.agentdashboard.eventloom.internal.follow;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.log.SkippedFile;
import io.agentdashboard.eventloom.internal.index.NotALogException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Says why a file cannot be read. */
final class Problems {

    private Problems() {}

    static String explain(IOException problem) {
        if (problem instanceof NotALogException) {
            return String.valueOf(problem.getMessage());
        }
        if (problem instanceof AccessDeniedException) {
            return "Permission to read it is denied. Let the dashboard's user read it.";
        }
        if (problem instanceof NoSuchFileException) {
            return "It does not exist.";
        }
        String reason = problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
        return "It cannot be read ("
                + requireNonNullElse(reason, problem.getClass().getSimpleName()) + ").";
    }

    static SkippedFile skipped(Path file, IOException problem) {
        return new SkippedFile(
                file.toString(),
                explain(problem),
                !(problem instanceof NotALogException refusal) || refusal.unreadable());
    }
}
