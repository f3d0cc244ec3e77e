package io.agentdashboard.api.run;

import io.agentdashboard.api.DataSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The capability of holding agent runs. Methods that take a run id are called only with the id of a run that
 * {@link #run(String)} found.
 */
public interface RunSource extends DataSource {

    /** The runs that match, newest first. A small source can answer with {@link RunQuery#select}. */
    List<Run> runs(RunQuery query);

    /** The run with this id. The id is outside text, straight from a URL. */
    Optional<Run> run(String runId);

    /** The nodes of a run and their dependencies. */
    TaskGraph tasks(String runId);

    /**
     * The latest things that happened in a run, newest first.
     *
     * @param nodeId the node to ask about, or null for the whole run
     * @param limit the most entries to return
     */
    default List<Activity> activity(String runId, @Nullable String nodeId, int limit) {
        return List.of();
    }

    /** What the run has used and may use. */
    default Optional<Budget> budget(String runId) {
        return Optional.empty();
    }

    /** The bounds that the agent set itself for the run. */
    default Optional<Charter> charter(String runId) {
        return Optional.empty();
    }

    /** For a run that is stored as a hash-chained log, the result of checking it. */
    default Optional<Integrity> integrity(String runId) {
        return Optional.empty();
    }
}
