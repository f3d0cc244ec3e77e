package io.agentdashboard.eventloom.internal.follow;

import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.log.EventLog;
import io.agentdashboard.eventloom.internal.index.LogIndex;
import io.agentdashboard.eventloom.internal.index.RewrittenException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * One log at one moment.
 *
 * @param generation unique to this reading of this file: within one, a log only grows
 * @param onMismatch reports that the file is not what the index says
 */
public record Log(Path file, int generation, LogIndex index, EventLog description, Runnable onMismatch) {

    public String id() {
        return description.id();
    }

    /** Reads some of the log's events. The file is opened for this alone, so that its writer may replace it. */
    public <T> T read(Reading<T> reading) {
        try (FileChannel channel = FileChannel.open(file)) {
            return reading.from(new EventReader(id(), index, channel, onMismatch));
        } catch (RewrittenException e) {
            onMismatch.run();
            throw new SourceException(file + " changed while it was being read. It is being read again.");
        } catch (IOException e) {
            throw new SourceException(file + ": " + Problems.explain(e));
        }
    }

    /** Work with an open log. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(EventReader reader) throws IOException;
    }
}
