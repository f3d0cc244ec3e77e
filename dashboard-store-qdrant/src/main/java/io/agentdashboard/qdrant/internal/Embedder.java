package io.agentdashboard.qdrant.internal;

import io.agentdashboard.api.SourceException;
import java.util.Optional;

/** Turns a query into a vector. */
public interface Embedder extends AutoCloseable {

    /** For a source that was given no Ollama. */
    Embedder NONE = (model, text) -> {
        throw new SourceException("No Ollama is set to turn a query into a vector. Name one with --ollama-url.");
    };

    /** Throws a {@link SourceException} that says why, if it cannot. */
    float[] embed(String model, String text);

    /** What is wrong with it, if anything is. Cheap. */
    default Optional<String> trouble() {
        return Optional.empty();
    }

    @Override
    default void close() {}
}
