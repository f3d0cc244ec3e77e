package io.agentdashboard.api.log;

/**
 * An event as its log holds it.
 *
 * @param seq its place in the log
 * @param json its line, without a line ending
 */
public record StoredLine(long seq, String json) {}
