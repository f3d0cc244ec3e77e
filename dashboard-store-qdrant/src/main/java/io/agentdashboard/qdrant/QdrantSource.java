package io.agentdashboard.qdrant;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.audit.AuditFilter;
import io.agentdashboard.api.audit.AuditRecord;
import io.agentdashboard.api.audit.AuditSource;
import io.agentdashboard.api.memory.Facet;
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
import io.agentdashboard.qdrant.internal.AuditReader;
import io.agentdashboard.qdrant.internal.Browser;
import io.agentdashboard.qdrant.internal.Embedder;
import io.agentdashboard.qdrant.internal.Library;
import io.agentdashboard.qdrant.internal.LinkReader;
import io.agentdashboard.qdrant.internal.Ollama;
import io.agentdashboard.qdrant.internal.Overrides;
import io.agentdashboard.qdrant.internal.Qdrant;
import io.agentdashboard.qdrant.internal.Role;
import io.agentdashboard.qdrant.internal.Searcher;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.RestClient;
import io.agentdashboard.rest.internal.Workers;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the memories, links and audit log in a Qdrant server. A read-only key is enough, and no index is ever created.
 * A server that is down does not stop it from being built. Thread-safe.
 *
 * <pre>{@code
 * QdrantSource.builder("http://localhost:6333").apiKey(key).ollama("http://localhost:11434").connect()
 * }</pre>
 */
public final class QdrantSource implements VectorSource, LinkSource, AuditSource {

    private final String id;
    private final Workers workers = new Workers("qdrant");
    private final Qdrant qdrant;
    private final Library library;
    private final Embedder embedder;
    private final Browser browser;
    private final Searcher searcher;
    private final LinkReader links;
    private final AuditReader audit;

    private QdrantSource(Builder builder) {
        id = builder.id;
        qdrant = new Qdrant(builder.remote, builder.apiKey, builder.timeout);
        library = new Library(qdrant, new Overrides(builder.settings), builder.scanLimit, workers);
        embedder = builder.ollama == null ? Embedder.NONE : new Ollama(builder.ollama, workers);
        browser = new Browser(qdrant, library);
        searcher = new Searcher(qdrant, library, embedder);
        links = new LinkReader(qdrant, library);
        audit = new AuditReader(browser);
    }

    /**
     * Starts with the URL of the REST port.
     *
     * @throws IllegalArgumentException if it is malformed, or holds a password
     */
    public static Builder builder(String url) {
        return new Builder(Remote.of("Qdrant", url));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return 31 * library.revision() + embedder.trouble().hashCode();
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofSeconds(1);
    }

    @Override
    public Health health() {
        Health health = library.health();
        return embedder.trouble()
                .filter(trouble -> health.state() == Health.State.OK)
                .map(trouble -> Health.ok(health.detail() + " Search goes by keywords: " + trouble))
                .orElse(health);
    }

    @Override
    public Map<String, Boolean> serviceAvailability() {
        Health.State state = library.health().state();
        boolean answers = state == Health.State.OK || state == Health.State.DEGRADED;
        return embedder instanceof Ollama
                ? Map.of("qdrant", answers, "ollama", embedder.trouble().isEmpty())
                : Map.of("qdrant", answers);
    }

    @Override
    public Map<String, String> scope() {
        return Map.of("qdrant_url", qdrant.remote().url());
    }

    @Override
    public Answer<List<MemoryCollection>> collections(Sensitivity clearance) {
        return browser.collections(clearance);
    }

    @Override
    public Answer<List<Memory>> memories(MemoryFilter filter, @Nullable Position after, int limit) {
        return browser.page(Role.MEMORIES, filter, after, limit);
    }

    @Override
    public Optional<Memory> memory(String collection, String id) {
        return browser.memory(collection, id);
    }

    @Override
    public Answer<Map<String, Long>> tally(MemoryFilter filter, Facet facet) {
        return browser.tally(Role.MEMORIES, filter, facet);
    }

    @Override
    public Answer<List<Match>> search(MemorySearch search) {
        return searcher.search(search);
    }

    @Override
    public Duration extraSearchTime() {
        return embedder instanceof Ollama ? Ollama.TIMEOUT : Duration.ZERO;
    }

    @Override
    public Answer<List<Match>> similar(Memory memory, Sensitivity clearance, int limit) {
        return searcher.similar(memory, clearance, limit);
    }

    @Override
    public Answer<List<Memory>> mentioning(String phrase, Sensitivity clearance, int limit) {
        return searcher.mentioning(phrase, clearance, limit);
    }

    @Override
    public Answer<List<Embedded>> vectors(String collection, Sensitivity clearance, int limit) {
        return browser.vectors(collection, clearance, limit);
    }

    @Override
    public Answer<MemoryGraph> graph(LinkQuery query) {
        return links.graph(query);
    }

    @Override
    public Answer<List<AuditRecord>> records(AuditFilter filter, @Nullable Position after, int limit) {
        return audit.records(filter, after, limit);
    }

    @Override
    public Answer<Summary> summary(AuditFilter filter) {
        return audit.summary(filter);
    }

    @Override
    public void close() {
        qdrant.close();
        embedder.close();
        workers.close();
    }

    /**
     * Collects the parts of a {@link QdrantSource}. A bad value is refused with an {@link IllegalArgumentException}.
     */
    public static final class Builder {

        private final Remote remote;
        private final Map<String, Map<String, String>> settings = new HashMap<>();
        private String id = "qdrant";
        private @Nullable String apiKey;
        private @Nullable Remote ollama;
        private int scanLimit = 250_000;
        private Duration timeout = Duration.ofSeconds(4);

        private Builder(Remote remote) {
            this.remote = remote;
        }

        /** Names the source. By default, {@code qdrant}. */
        public Builder id(String id) {
            this.id = requireNonNull(id, "id");
            return this;
        }

        /** The key to send. Prefer the server's read-only one. */
        public Builder apiKey(String apiKey) {
            this.apiKey = remote.checkedKey(apiKey);
            return this;
        }

        /** The Ollama that turns a query into a vector. Without one, search goes by keywords. */
        public Builder ollama(String url) {
            this.ollama = Remote.of("Ollama", url);
            return this;
        }

        /**
         * Sets something for one collection, or with the name {@code *} for each that has no such setting of its own.
         */
        public Builder set(String collection, CollectionSetting setting, String value) {
            String name = setting.name().toLowerCase(Locale.ROOT);
            Overrides.check(name, value);
            settings.computeIfAbsent(collection, key -> new HashMap<>()).put(name, value);
            return this;
        }

        /**
         * The most points, over all collections, that are held in memory to sort and count what has no index. Each
         * takes about 200 bytes. By default, 250,000.
         */
        public Builder scanLimit(int points) {
            if (points < 1) {
                throw new IllegalArgumentException("The scan limit must be positive, but is " + points + ".");
            }
            this.scanLimit = points;
            return this;
        }

        /** How long one call to Qdrant may take. Keep it under the dashboard's own timeout. By default, 4 seconds. */
        public Builder timeout(Duration timeout) {
            this.timeout = RestClient.checked(timeout);
            return this;
        }

        /** Returns at once, whether or not the servers answer. */
        public QdrantSource connect() {
            return new QdrantSource(this);
        }
    }
}
