package io.agentdashboard.api.log;

import java.nio.file.Path;

/** Checks logs once, without following them. {@code dashboard verify} finds it with {@link java.util.ServiceLoader}. */
public interface LogVerifier {

    /** Checks the log at a path, or those in a folder, and returns when the listener has heard of each. */
    void verify(Path path, Listener listener);

    /** Hears the results, on the calling thread. */
    interface Listener {

        /** A log is partly read. */
        void progress(EventLog log);

        void verified(EventLog log);

        void skipped(SkippedFile file);
    }
}
