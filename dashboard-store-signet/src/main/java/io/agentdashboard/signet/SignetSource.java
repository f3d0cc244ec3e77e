package io.agentdashboard.signet;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.memory.Facet;
import io.agentdashboard.api.memory.HistorySource;
import io.agentdashboard.api.memory.LinkQuery;
import io.agentdashboard.api.memory.LinkSource;
import io.agentdashboard.api.memory.Match;
import io.agentdashboard.api.memory.Memory;
import io.agentdashboard.api.memory.MemoryCollection;
import io.agentdashboard.api.memory.MemoryFilter;
import io.agentdashboard.api.memory.MemoryGraph;
import io.agentdashboard.api.memory.MemorySearch;
import io.agentdashboard.api.memory.Position;
import io.agentdashboard.api.memory.VectorSource;
import io.agentdashboard.api.service.LogTailSource;
import io.agentdashboard.api.service.Panel;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.RestClient;
import io.agentdashboard.rest.internal.Workers;
import io.agentdashboard.signet.internal.Histories;
import io.agentdashboard.signet.internal.LogFollower;
import io.agentdashboard.signet.internal.MemoryFinder;
import io.agentdashboard.signet.internal.MemoryList;
import io.agentdashboard.signet.internal.Monitor;
import io.agentdashboard.signet.internal.Rows;
import io.agentdashboard.signet.internal.Sections;
import io.agentdashboard.signet.internal.daemon.Daemon;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Signet daemon, only by routes that change nothing, and only while somebody looks. It never recalls, so it
 * does not move the ranking that agents get. A daemon that is down does not stop it from being built. Thread-safe.
 *
 * <pre>{@code
 * SignetSource.builder("http://127.0.0.1:3850").token(token).connect()
 * }</pre>
 */
public final class SignetSource implements VectorSource, LinkSource, HistorySource, LogTailSource {

    private final String id;
    private final Workers workers = new Workers("signet");
    private final Daemon daemon;
    private final Monitor monitor;
    private final MemoryList list;
    private final MemoryFinder finder;
    private final Histories histories;
    private final Sections sections;
    private final LogFollower log;

    private SignetSource(Builder builder) {
        id = builder.id;
        daemon = new Daemon(builder.remote, builder.token, builder.timeout);
        monitor = new Monitor(daemon, workers);
        Rows rows = new Rows(daemon, builder.sensitivity);
        list = new MemoryList(daemon, monitor, rows, workers);
        finder = new MemoryFinder(daemon, list, rows);
        histories = new Histories(daemon);
        sections = new Sections(daemon, monitor, list, workers, builder.sensitivity);
        log = new LogFollower(daemon, workers, monitor::changed);
    }

    /**
     * Starts with the daemon's URL.
     *
     * @throws IllegalArgumentException if it is malformed, or holds a password
     */
    public static Builder builder(String url) {
        return new Builder(Remote.of("Signet", url));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return monitor.revision();
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofMillis(500);
    }

    @Override
    public Health health() {
        return monitor.health();
    }

    @Override
    public Map<String, Boolean> serviceAvailability() {
        return Map.of("signet", health().state() == Health.State.OK);
    }

    @Override
    public Map<String, String> scope() {
        return Map.of("signet_url", daemon.remote().url());
    }

    @Override
    public Answer<List<MemoryCollection>> collections(Sensitivity clearance) {
        return tally(MemoryFilter.upTo(clearance), Facet.COLLECTION)
                .map(counts -> List.of(new MemoryCollection(
                        Rows.COLLECTION, counts.getOrDefault(Rows.COLLECTION, 0L), true, "without forgotten ones")));
    }

    @Override
    public Answer<List<Memory>> memories(MemoryFilter filter, @Nullable Position after, int limit) {
        return whileUp(() -> list.page(filter, after, limit));
    }

    @Override
    public Optional<Memory> memory(String collection, String id) {
        return collection.equals(Rows.COLLECTION) ? whileUp(() -> list.memory(id)) : Optional.empty();
    }

    @Override
    public Answer<Map<String, Long>> tally(MemoryFilter filter, Facet facet) {
        return whileUp(() -> list.tally(filter, facet));
    }

    @Override
    public Answer<List<Match>> search(MemorySearch search) {
        return search.covers(Rows.COLLECTION) ? whileUp(() -> finder.search(search)) : Answer.of(List.of());
    }

    @Override
    public Answer<List<Match>> similar(Memory memory, Sensitivity clearance, int limit) {
        return whileUp(() -> finder.similar(memory, clearance, limit));
    }

    @Override
    public Answer<List<Memory>> mentioning(String phrase, Sensitivity clearance, int limit) {
        return whileUp(() -> list.mentioning(phrase, clearance, limit));
    }

    @Override
    public Answer<List<Embedded>> vectors(String collection, Sensitivity clearance, int limit) {
        return collection.equals(Rows.COLLECTION)
                ? whileUp(() -> finder.vectors(clearance, limit))
                : Answer.of(List.of());
    }

    @Override
    public boolean vectorsAreCostly() {
        return true;
    }

    @Override
    public Answer<MemoryGraph> graph(LinkQuery query) {
        return whileUp(() -> finder.graph(query));
    }

    @Override
    public Answer<List<Change>> changes(Memory memory) {
        return whileUp(() -> histories.changes(memory.id()));
    }

    @Override
    public Answer<List<Step>> timeline(Memory memory) {
        return whileUp(() -> histories.timeline(memory.id()));
    }

    @Override
    public List<String> sections() {
        return Sections.TITLES;
    }

    @Override
    public List<Panel> panels(String section, @Nullable String item) {
        return whileUp(() -> sections.panels(section, item));
    }

    @Override
    public List<Warning> warnings() {
        return monitor.warnings();
    }

    @Override
    public Answer<List<Line>> tail() {
        return whileUp(log::tail);
    }

    @Override
    public void close() {
        daemon.close();
        workers.close();
    }

    /** A daemon that is known to hang gets no further calls to hang on. */
    private <T> T whileUp(Supplier<T> read) {
        monitor.require();
        return read.get();
    }

    /**
     * Collects the parts of a {@link SignetSource}. A bad value is refused with an {@link IllegalArgumentException}.
     */
    public static final class Builder {

        private final Remote remote;
        private String id = "signet";
        private @Nullable String token;
        private Sensitivity sensitivity = Sensitivity.RESTRICTED;
        private Duration timeout = Duration.ofSeconds(4);

        private Builder(Remote remote) {
            this.remote = remote;
        }

        /** Names the source. By default, {@code signet}. */
        public Builder id(String id) {
            this.id = requireNonNull(id, "id");
            return this;
        }

        /** The token or API key for team mode. The role {@code readonly} reads all but a few panels. */
        public Builder token(String token) {
            this.token = remote.checkedKey(token);
            return this;
        }

        /**
         * The level of its memories and of panels that quote them, as Signet has no levels. By default, the highest.
         */
        public Builder sensitivity(Sensitivity sensitivity) {
            this.sensitivity = requireNonNull(sensitivity, "sensitivity");
            return this;
        }

        /** How long one call may take. Keep it under the dashboard's own timeout. By default, 4 seconds. */
        public Builder timeout(Duration timeout) {
            this.timeout = RestClient.checked(timeout);
            return this;
        }

        /** Returns at once, whether or not the daemon answers. */
        public SignetSource connect() {
            return new SignetSource(this);
        }
    }
}
