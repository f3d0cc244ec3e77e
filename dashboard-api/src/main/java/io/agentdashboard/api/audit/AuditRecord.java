package io.agentdashboard.api.audit;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Position;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A decision on record. Null stands for what is not recorded. The dashboard masks addresses in every text but
 * the operator.
 *
 * @param position when it was made, where it is kept, and its id there
 * @param eventType the store's own word, such as {@code human_gate}
 * @param decision what was decided
 * @param context the circumstances, by name; a context that is one text has the empty name
 * @param operator who decided
 * @param outcome the store's own word, such as {@code approved}
 * @param sensitivity the clearance that it needs
 */
public record AuditRecord(
        Position position,
        @Nullable String eventType,
        @Nullable String decision,
        Map<String, String> context,
        @Nullable String operator,
        @Nullable String outcome,
        Sensitivity sensitivity) {

    public AuditRecord {
        requireNonNull(position, "position");
        requireNonNull(sensitivity, "sensitivity");
        context = Collections.unmodifiableMap(new TreeMap<>(context));
    }
}
