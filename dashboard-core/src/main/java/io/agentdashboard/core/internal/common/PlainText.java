package io.agentdashboard.core.internal.common;

/** A view model that is sent as it is, wherever it is asked for. */
public record PlainText(String mediaType, String text) {}
