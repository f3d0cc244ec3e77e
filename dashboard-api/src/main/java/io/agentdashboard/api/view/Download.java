package io.agentdashboard.api.view;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A view model that is sent as a file instead of as a page or JSON.
 *
 * @param fileName the name to save it under; unusual characters are replaced
 * @param mediaType such as {@code text/csv;charset=utf-8}
 * @param content writes it, while the request's sources can still be read
 */
public record Download(String fileName, String mediaType, Content content) {

    /** The bytes of a {@link Download}. */
    @FunctionalInterface
    public interface Content {

        /** Writes all of it, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }
}
