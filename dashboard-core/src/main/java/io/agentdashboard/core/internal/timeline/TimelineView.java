package io.agentdashboard.core.internal.timeline;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallSummary;
import io.agentdashboard.api.call.ModelCall;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.run.Activity;
import io.agentdashboard.api.run.Timeline;
import io.agentdashboard.api.run.Timeline.Span;
import io.agentdashboard.api.run.TimelineSource;
import io.agentdashboard.api.view.ViewRequest;
import io.agentdashboard.core.internal.common.BuiltInView;
import io.agentdashboard.core.internal.common.Session;
import io.agentdashboard.core.internal.timeline.Waterfall.Bar;
import io.agentdashboard.core.internal.timeline.Waterfall.Row;
import io.agentdashboard.core.internal.timeline.Waterfall.Share;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When each node ran, with its steps and model calls, and where the time went. */
public final class TimelineView extends BuiltInView {

    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 500;
    private static final int MAX_CALLS = 2000;

    /** Places spans between the start of a run and the last that is known of it. */
    private record Axis(Instant start, Instant end) {

        Bar bar(Span span, @Nullable String callId) {
            long from = Duration.between(start, span.start()).toMillis();
            long length = Duration.between(span.start(), requireNonNullElse(span.end(), end))
                    .toMillis();
            return new Bar(span.name(), from, Math.max(0, length), span.end() == null, span.outcome(), callId);
        }

        Map<String, List<Bar>> byNode(List<Span> spans) {
            return spans.stream()
                    .collect(Collectors.groupingBy(
                            Span::nodeId, Collectors.mapping(span -> bar(span, null), Collectors.toList())));
        }
    }

    public TimelineView() {
        super("/sessions/{id}/timeline", "Timeline", "timeline", TimelineSource.class, OptionalInt.of(60));
    }

    @Override
    public Waterfall model(ViewRequest request) {
        int limit = request.intParameter("limit", DEFAULT_LIMIT, 1, MAX_LIMIT);
        int offset = request.intParameter("cursor", 0, 0, 1_000_000);
        TimelineSource source = request.source(TimelineSource.class);
        Session session = Session.of(request);
        String runId = session.sessionId();
        Timeline timeline = source.timeline(runId);
        List<String> notes = new ArrayList<>(timeline.notes());
        Map<String, Span> calls = new LinkedHashMap<>();
        Long modelMs = source instanceof ModelCallSource models ? readCalls(models, runId, calls, notes) : null;

        List<Span> all = Stream.of(timeline.runs(), timeline.steps(), calls.values())
                .flatMap(Collection::stream)
                .sorted(Comparator.comparing(Span::start))
                .toList();
        if (all.isEmpty()) {
            return new Waterfall(
                    runId, session.startedAt(), 0, List.of(), modelMs, List.of(), 0, List.of(), null, notes);
        }
        Axis axis = axis(session, all, request.now());
        Map<String, List<Bar>> runs = axis.byNode(timeline.runs());
        Map<String, List<Bar>> steps = axis.byNode(timeline.steps());
        Map<String, List<Bar>> callBars = new HashMap<>();
        calls.forEach((id, span) -> callBars.computeIfAbsent(span.nodeId(), node -> new ArrayList<>())
                .add(axis.bar(span, id)));

        List<String> nodes = all.stream().map(Span::nodeId).distinct().toList();
        Map<String, Long> worked = new LinkedHashMap<>();
        nodes.stream()
                .filter(node -> runs.containsKey(node) || steps.containsKey(node))
                .forEach(node -> worked.put(node, sum(runs.getOrDefault(node, steps.getOrDefault(node, List.of())))));
        List<String> critical = CriticalPath.of(worked, source.tasks(runId).edges());
        Set<String> onPath = Set.copyOf(critical);

        List<Row> rows = nodes.stream()
                .skip(offset)
                .limit(limit)
                .map(node -> {
                    List<Bar> own = callBars.getOrDefault(node, List.of());
                    return new Row(
                            node.isEmpty() ? null : node,
                            onPath.contains(node),
                            worked.getOrDefault(node, sum(own)),
                            runs.getOrDefault(node, List.of()),
                            steps.getOrDefault(node, List.of()),
                            own);
                })
                .toList();
        long duration = Duration.between(axis.start(), axis.end()).toMillis();
        return new Waterfall(
                runId,
                axis.start(),
                duration,
                shares(timeline, axis, duration),
                modelMs,
                critical,
                critical.stream()
                        .mapToLong(node -> worked.getOrDefault(node, 0L))
                        .sum(),
                rows,
                offset + limit < nodes.size() ? Integer.toString(offset + limit) : null,
                notes);
    }

    /** Collects the calls that can be placed, and returns the time spent in all of them. */
    private static @Nullable Long readCalls(
            ModelCallSource source, String runId, Map<String, Span> calls, List<String> notes) {
        CallSummary.Usage total = source.callSummary(CallFilter.all(runId)).total();
        for (ModelCall call : source.calls(CallFilter.all(runId), null, MAX_CALLS)) {
            if (call.at() != null && call.latencyMillis() != null) {
                Instant start = call.at().minusMillis(Math.max(0, call.latencyMillis()));
                calls.put(
                        call.id(),
                        new Span(
                                requireNonNullElse(call.nodeId(), ""),
                                requireNonNullElse(call.model(), "Model call"),
                                start,
                                call.at(),
                                Activity.Outcome.INFO));
            }
        }
        if (total.calls() > calls.size() && total.totalLatencyMillis() != null) {
            notes.add(calls.size() + " of " + total.calls() + " model calls are drawn: those of the latest " + MAX_CALLS
                    + " that have a time and a latency. The time in models covers all that have a latency.");
        }
        return total.totalLatencyMillis();
    }

    private static Axis axis(Session session, List<Span> spans, Instant now) {
        Instant known = session.working() ? now : session.lastActivityAt();
        List<Instant> times = Stream.concat(
                        Stream.of(session.startedAt(), session.endedAt(), known),
                        spans.stream().flatMap(span -> Stream.of(span.start(), span.end())))
                .filter(Objects::nonNull)
                .toList();
        return new Axis(Collections.min(times), Collections.max(times));
    }

    private static List<Share> shares(Timeline timeline, Axis axis, long duration) {
        if (timeline.steps().isEmpty()) {
            return List.of();
        }
        Map<String, Long> sums = new HashMap<>();
        timeline.steps()
                .forEach(step -> sums.merge(step.name(), axis.bar(step, null).durationMs(), Long::sum));
        timeline.runs().stream()
                .findFirst()
                .ifPresent(first -> sums.merge(
                        "Before the first node", axis.bar(first, null).startMs(), Long::sum));
        sums.put(
                "Outside any finished step",
                duration - sums.values().stream().mapToLong(Long::longValue).sum());
        return sums.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> new Share(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static long sum(List<Bar> bars) {
        return bars.stream().mapToLong(Bar::durationMs).sum();
    }
}
