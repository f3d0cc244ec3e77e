package io.agentdashboard.core.internal.audit;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.audit.AuditSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.Addresses;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Gathering;
import io.agentdashboard.core.internal.common.Positions;
import io.agentdashboard.core.internal.common.Slice;
import io.agentdashboard.core.internal.common.SourceProblems;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The decisions in the sources' audit logs, and the addresses that were revealed here. */
public final class AuditView extends BuiltInView {

    private static final int USUAL_LIMIT = 50;
    private static final int MAX_LIMIT = 500;

    /** One page of the list, and what there is to filter by. */
    public record Model(
            List<AuditTrail.Entry> decisions,
            long total,
            @Nullable String nextCursor,
            @Nullable Instant after,
            @Nullable Instant before,
            List<String> eventTypes,
            List<String> operators,
            List<String> outcomes,
            boolean partial,
            List<String> notes,
            List<SourceProblems.Entry> problems) {}

    private final AuditSink sink;
    private final Duration timeout;

    /** The page exists for audit logs and for contacts, so there is one instance for each. */
    public AuditView(Class<? extends DataSource> capability, AuditSink sink, Duration timeout) {
        super("/decisions", "Decisions", "audit-log", capability, OptionalInt.of(90));
        this.sink = sink;
        this.timeout = timeout;
    }

    @Override
    public Model model(ViewRequest request) {
        AuditTrail trail = new AuditTrail(request, sink, timeout);
        Gathering<AuditSource> sources = trail.sources();
        Slice<AuditTrail.Entry> page =
                trail.page(Positions.after(request), request.intParameter("limit", USUAL_LIMIT, 1, MAX_LIMIT));
        Positions.requireAsWhole(request, sources);
        long total = sources.ask(source -> source.summary(trail.filter())).values().stream()
                .mapToLong(AuditSource.Summary::total)
                .sum();
        Collection<AuditSource.Summary> all = sources.ask(
                        source -> source.summary(AuditFilter.upTo(request.clearance())))
                .values();
        sources.requireAny();
        return new Model(
                page.items(),
                total,
                page.nextCursor(),
                trail.filter().from(),
                trail.filter().to(),
                withoutAddresses(choices(all, AuditSource.Summary::eventTypes)),
                choices(all, AuditSource.Summary::operators),
                withoutAddresses(choices(all, AuditSource.Summary::outcomes)),
                sources.isPartial(),
                sources.caveats(),
                sources.problems());
    }

    private static List<String> choices(
            Collection<AuditSource.Summary> all, Function<AuditSource.Summary, Set<String>> part) {
        return all.stream()
                .flatMap(summary -> part.apply(summary).stream())
                .distinct()
                .sorted()
                .limit(200)
                .toList();
    }

    private static List<String> withoutAddresses(List<String> choices) {
        return choices.stream()
                .filter(choice -> Addresses.maskedIn(choice).equals(choice))
                .toList();
    }
}
