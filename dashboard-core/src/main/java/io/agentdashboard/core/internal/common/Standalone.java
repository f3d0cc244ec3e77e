package io.agentdashboard.core.internal.common;

/** A view model whose template is a whole HTML document, which is sent as a file wherever it is asked for. */
public interface Standalone {

    String fileName();
}
