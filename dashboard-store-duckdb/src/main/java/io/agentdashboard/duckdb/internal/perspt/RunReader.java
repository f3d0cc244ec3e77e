package io.agentdashboard.duckdb.internal.perspt;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.decision.Decision;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Budget;
import io.agentdashboard.api.run.Charter;
import io.agentdashboard.api.run.EnergyReading;
import io.agentdashboard.api.run.EnergyThreshold;
import io.agentdashboard.api.run.Integrity;
import io.agentdashboard.api.run.TaskGraph;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.sandbox.FileVersions;
import io.agentdashboard.api.sandbox.Sandbox;
import io.agentdashboard.api.sandbox.SandboxFiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One session, in one of perspt's two storage generations. Each method answers the capability of the same name. */
public interface RunReader {

    TaskGraph tasks();

    List<Activity> activity(@Nullable String nodeId, int limit);

    Optional<Budget> budget();

    Optional<Charter> charter();

    Optional<Integrity> integrity();

    List<EnergyReading> energy(String nodeId, int before, int limit);

    Optional<EnergyThreshold> energyThreshold();

    Timeline timeline();

    Calls calls();

    Decisions decisions();

    Changes changes();

    /** Its model calls. */
    interface Calls {
        List<ModelCall> page(CallFilter filter, @Nullable String after, int limit);

        CallSummary summary(CallFilter filter);

        Optional<ModelCall> find(String id);

        Optional<CallText> text(String id, CallText.Part part, int maxCharacters);
    }

    /** Its decisions. */
    interface Decisions {
        Map<Decision.Kind, Long> counts(@Nullable String nodeId);

        List<Decision> page(Decision.Kind kind, @Nullable String nodeId, @Nullable String after, int limit);
    }

    /** Its sandboxes, as far as the database holds them. */
    interface Changes {
        List<Sandbox> page(@Nullable String after, int limit);

        Optional<Sandbox> find(String id);

        SandboxFiles files(String id);

        Optional<FileVersions> file(String id, String path);
    }
}
