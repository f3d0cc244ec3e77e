package io.agentdashboard.api.sandbox;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * As much as is known of one change to a file.
 *
 * @param before the file as it was
 * @param after the file as it is
 * @param patch a unified diff, where the store has only that
 */
public record FileVersions(
        @Nullable Content before,
        @Nullable Content after,
        @Nullable Content patch) {

    /** The largest file that is shown. For a larger one, give the size alone. */
    public static final int MAX_BYTES = 2_000_000;

    /**
     * One version of a file.
     *
     * @param size its length in bytes
     * @param bytes all of them, or null if it is too large or may not be read
     */
    public record Content(long size, @Nullable ByteBuffer bytes) {

        public static Content of(byte[] bytes) {
            return new Content(
                    bytes.length,
                    bytes.length > MAX_BYTES ? null : ByteBuffer.wrap(bytes).asReadOnlyBuffer());
        }
    }
}
