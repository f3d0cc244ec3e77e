package io.agentdashboard.core.internal.common;

/** A view model that has no page, and is sent as JSON wherever it is asked for. */
public interface JsonOnly {}
