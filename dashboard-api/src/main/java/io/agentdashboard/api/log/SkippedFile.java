package io.agentdashboard.api.log;

/**
 * A file that is not read as a log.
 *
 * @param path where it is
 * @param reason why, and the remedy if there is one
 * @param unreadable true if it may well be a log, but cannot be read; false if it is something else
 */
public record SkippedFile(String path, String reason, boolean unreadable) {}
