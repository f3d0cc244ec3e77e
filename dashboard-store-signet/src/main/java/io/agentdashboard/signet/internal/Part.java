package io.agentdashboard.signet.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Values;
import io.agentdashboard.signet.internal.daemon.Absent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A panel that is yet to be read. */
record Part(String title, Sensitivity sensitivity, Consumer<Panel.Builder> fill) {

    private static final int MAX_ROWS = 200;

    /** One that quotes nothing that an agent or a user wrote. */
    static Part of(String title, Consumer<Panel.Builder> fill) {
        return new Part(title, Sensitivity.INTERNAL, fill);
    }

    /** The first rows of a list that the daemon does not limit. The panel says if there are more. */
    static List<JsonNode> rows(Panel.Builder panel, JsonNode list) {
        List<JsonNode> rows = Values.items(list);
        if (rows.size() > MAX_ROWS) {
            panel.note("The first " + MAX_ROWS + " of " + rows.size() + ".");
        }
        return rows.subList(0, Math.min(MAX_ROWS, rows.size()));
    }

    /** Empty if this version of the daemon lacks its route. */
    Optional<Panel> read() {
        Panel.Builder panel = Panel.titled(title).sensitivity(sensitivity);
        try {
            fill.accept(panel);
            return Optional.of(panel.build());
        } catch (Absent e) {
            return Optional.empty();
        } catch (SourceException e) {
            return Optional.of(Panel.failed(title, String.valueOf(e.getMessage())));
        }
    }
}
