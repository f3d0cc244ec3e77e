package io.agentdashboard.api.run;

import java.util.List;
import java.util.Optional;

/** The capability of measuring each attempt at a node by its energy: how far it is from passing its checks. */
public interface EnergySource extends RunSource {

    /**
     * The last readings of a node that come before a given one, oldest first.
     *
     * @param before readings with this {@link EnergyReading#number() number} or a higher one are left out
     * @param limit the most readings to return
     */
    List<EnergyReading> energy(String runId, String nodeId, int before, int limit);

    /** The energy below which a node of this run is stable. With none, only zero is. */
    default Optional<EnergyThreshold> energyThreshold(String runId) {
        return Optional.empty();
    }
}
