package io.agentdashboard.api.run;

/** The capability of saying when a run's nodes were worked on. */
public interface TimelineSource extends RunSource {

    /** When each node ran. A few tens of thousands of spans are enough; say so in a note if there are more. */
    Timeline timeline(String runId);
}
