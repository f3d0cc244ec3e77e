package io.agentdashboard.core.internal.find;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.call.CallFilter;
import io.agentdashboard.api.call.CallText;
import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.internal.text.Phrases;
import io.agentdashboard.api.log.EventFilter;
import io.agentdashboard.api.log.EventLogSource;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.run.RunQuery;
import io.agentdashboard.api.run.RunSource;
import io.agentdashboard.core.internal.common.Link;
import io.agentdashboard.core.internal.common.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Looks for one kind of thing in one kind of source.
 *
 * @param group what such things are called
 * @param sensitivity the clearance that it takes to search them
 */
record Finder<S extends DataSource>(String group, Class<S> capability, Sensitivity sensitivity, Search<S> search) {

    /** One more than is shown, to tell whether there are more. */
    static final int LIMIT = 9;

    /** No source can search the nodes or the calls of all its runs at once. */
    static final int RUNS = 10;

    private static final int EXCERPTED = 50_000;

    static final List<Finder<?>> ALL = List.of(
            new Finder<>("sessions", RunSource.class, Sensitivity.INTERNAL, Finder::runs),
            new Finder<>("sessions", EventLogSource.class, Sensitivity.INTERNAL, Finder::logs),
            new Finder<>("nodes", RunSource.class, Sensitivity.INTERNAL, Finder::nodes),
            new Finder<>("model_calls", ModelCallSource.class, Sensitivity.CONFIDENTIAL, Finder::calls),
            new Finder<>("events", EventLogSource.class, Sensitivity.CONFIDENTIAL, Finder::events),
            new Finder<>("memories", MemorySource.class, Sensitivity.INTERNAL, Finder::memories));

    interface Search<S> {
        Stream<Hit> find(S source, String text, Sensitivity clearance);
    }

    private static Stream<Hit> runs(RunSource source, String text, Sensitivity clearance) {
        return Stream.concat(
                        source.runs(new RunQuery(null, text, null, LIMIT)).stream(),
                        source.runs(RunQuery.newest(RUNS)).stream().filter(run -> holds(run.task(), text)))
                .distinct()
                .map(run -> Hit.of(
                        source,
                        run.task().isEmpty() ? run.id() : run.task(),
                        "Run, " + run.status().name(),
                        Link.session(source.id(), run.id())));
    }

    private static Stream<Hit> logs(EventLogSource source, String text, Sensitivity clearance) {
        return source.logs().stream()
                .filter(log -> holds(log.id(), text))
                .map(log -> Hit.of(
                        source,
                        log.id(),
                        "Log, " + Words.count(log.events(), "event"),
                        Link.session(source.id(), log.id())));
    }

    private static Stream<Hit> nodes(RunSource source, String text, Sensitivity clearance) {
        return source.runs(RunQuery.newest(RUNS)).stream()
                .flatMap(run -> source.tasks(run.id()).nodes().stream()
                        .filter(node -> holds(
                                node.id() + " " + requireNonNullElse(node.goal(), "") + " "
                                        + String.join(" ", node.touchedFiles()),
                                text))
                        .map(node -> Hit.of(
                                source,
                                node.id() + (node.goal() == null ? "" : ": " + node.goal()),
                                run.task(),
                                Link.session(source.id(), run.id(), "dag").with("node", node.id()))));
    }

    /** A few from each run, so that one long run does not hide the others. */
    private static Stream<Hit> calls(ModelCallSource source, String text, Sensitivity clearance) {
        return source.runs(RunQuery.newest(RUNS)).stream()
                .flatMap(run -> source.calls(new CallFilter(run.id(), null, null, text), null, 3).stream()
                        .map(call -> Hit.of(
                                source,
                                "Call " + call.id() + (call.nodeId() == null ? "" : " for " + call.nodeId())
                                        + excerpt(source, run.id(), call.id(), text),
                                run.task(),
                                Link.session(source.id(), run.id(), "llm", call.id()))));
    }

    private static Stream<Hit> events(EventLogSource source, String text, Sensitivity clearance) {
        return source.events(new EventFilter(null, null, null, null, null, null, text), null, LIMIT).stream()
                .map(event -> Hit.of(
                        source,
                        event.preview().isEmpty() ? event.type() : event.preview(),
                        event.type() + ", event " + event.seq() + " of " + event.logId(),
                        Link.session(source.id(), event.logId(), "events", Long.toString(event.seq()))));
    }

    private static Stream<Hit> memories(MemorySource source, String text, Sensitivity clearance) {
        return source.search(new MemorySearch(text, Set.of(), clearance, null, LIMIT)).value().stream()
                .filter(match -> clearance.allows(match.memory().sensitivity()))
                .sorted(Comparator.comparing(Match::measure).thenComparing(Match.BEST_FIRST))
                .map(Match::memory)
                .map(memory -> Hit.of(
                        source,
                        memory.content().isEmpty() ? memory.id() : memory.content(),
                        memory.collection(),
                        Link.to("memories", memory.collection(), memory.id()).with("source", source.id())));
    }

    private static String excerpt(ModelCallSource source, String runId, String callId, String text) {
        Pattern around = Pattern.compile(
                "(?<!\\S).{0,30}" + Pattern.quote(text) + ".{0,60}", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return Arrays.stream(CallText.Part.values())
                .flatMap(part -> source.callText(runId, callId, part, EXCERPTED).stream())
                .flatMap(found -> around.matcher(found.text()).results().limit(1))
                .map(found -> ": …" + found.group().strip() + "…")
                .findFirst()
                .orElse("");
    }

    /** Whether it has the text as it was typed, or else each of its words. */
    private static boolean holds(String text, String wanted) {
        return text.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT))
                || Arrays.stream(wanted.split("\\s+", -1)).allMatch(Phrases.in(text)::hasWordStarting);
    }
}
