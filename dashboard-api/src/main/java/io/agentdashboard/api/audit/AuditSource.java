package io.agentdashboard.api.audit;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.memory.Position;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The capability of holding an audit log. */
public interface AuditSource extends DataSource {

    /** The matching records that follow a position, in its order. Fewer than the limit means that the list ends. */
    Answer<List<AuditRecord>> records(AuditFilter filter, @Nullable Position after, int limit);

    /** What the matching records are. */
    Answer<Summary> summary(AuditFilter filter);

    /**
     * Some records, in short.
     *
     * @param total how many there are
     * @param eventTypes those that occur
     * @param operators those that occur
     * @param outcomes those that occur
     */
    record Summary(long total, Set<String> eventTypes, Set<String> operators, Set<String> outcomes) {

        public Summary {
            eventTypes = Set.copyOf(eventTypes);
            operators = Set.copyOf(operators);
            outcomes = Set.copyOf(outcomes);
        }
    }
}
