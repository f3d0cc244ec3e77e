package io.agentdashboard.core;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.call.Price;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.core.internal.audit.RevealLog;
import io.agentdashboard.core.internal.calls.Prices;
import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.core.internal.diagnosis.Rules;
import io.agentdashboard.core.internal.engine.PathPattern;
import io.agentdashboard.core.internal.guard.Guard;
import io.agentdashboard.core.internal.guard.GuardedSource;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The sources to read and the pages to show. Hand it to a {@code DashboardServlet}. Immutable.
 *
 * <pre>{@code
 * Dashboard dashboard = Dashboard.builder()
 *     .source(DuckDbSource.watch(Path.of("perspt.db")))
 *     .build();
 * }</pre>
 */
public final class Dashboard implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Dashboard.class);

    private final List<DataSource> sources;
    private final List<ViewModule> views;
    private final String label;
    private final Duration timeout;
    private final AuditSink auditSink;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Dashboard(Builder builder) {
        this.sources = List.copyOf(builder.sources);
        this.views = builder.allViews(builder.views);
        this.label = builder.label;
        this.timeout = builder.timeout;
        this.auditSink = builder.auditSink;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<DataSource> sources() {
        return sources;
    }

    /** Every page, the built-in ones first. */
    public List<ViewModule> views() {
        return views;
    }

    /** The words in every page's header, or the empty text. */
    public String label() {
        return label;
    }

    /** How long a source may take over one call. */
    public Duration timeout() {
        return timeout;
    }

    /** Where it is recorded that a contact's address was revealed. */
    public AuditSink auditSink() {
        return auditSink;
    }

    /** Closes every source, even if one of them throws or hangs. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        for (DataSource source : sources) {
            try (Guard guard = new Guard("Source '" + source.id() + "'", timeout)) {
                GuardedSource.wrap(source, source.id(), guard).close();
            } catch (RuntimeException e) {
                LOG.warn("Source '{}' failed to close", source.id(), Failures.withoutMessages(e));
            }
        }
    }

    /** Collects the parts of a {@link Dashboard}. Not thread-safe. */
    public static final class Builder {

        private final List<DataSource> sources = new ArrayList<>();
        private final List<ViewModule> views = new ArrayList<>();
        private final Map<String, Price> prices = new HashMap<>();
        private final Map<String, Double> thresholds = new HashMap<>();
        private String label = "";
        private Duration timeout = Duration.ofSeconds(5);
        private AuditSink auditSink = new RevealLog(RevealLog.usualFolder());

        private Builder() {}

        /** How long a source may take over one call before pages do without it. By default, 5 seconds. */
        public Builder timeout(Duration timeout) {
            if (timeout.toMillis() < 1) {
                throw new IllegalArgumentException("The timeout must be positive, but is " + timeout + ".");
            }
            this.timeout = timeout;
            return this;
        }

        /** Puts a few words in every page's header, such as "Staging". */
        public Builder label(String label) {
            this.label = requireNonNull(label, "label");
            return this;
        }

        /**
         * Adds a source, which the dashboard will close when it is closed itself.
         *
         * @throws IllegalArgumentException if its id is blank or taken
         */
        public Builder source(DataSource source) {
            if (source.id().isBlank()
                    || sources.stream().anyMatch(other -> other.id().equals(source.id()))) {
                throw new IllegalArgumentException(
                        "The source id '" + source.id() + "' is blank or taken. Give each source an id of its own.");
            }
            sources.add(source);
            return this;
        }

        /**
         * Adds a page.
         *
         * @throws IllegalArgumentException if its path is malformed, reserved, or taken for the same capability
         */
        public Builder view(ViewModule view) {
            PathPattern pattern = PathPattern.parse(view.path());
            // Asked now, so that a module that cannot describe itself fails here and not at start-up.
            Stream.of(view.title(), view.template(), view.capability(), view.menuOrder(), view.sensitivity())
                    .forEach(part -> requireNonNull(part, "The page " + view.path() + " describes itself with null"));
            // Without itself, and without the built-in pages that give way to it.
            List<ViewModule> others =
                    allViews(Stream.concat(views.stream(), Stream.of(view)).toList());
            for (ViewModule other : others.subList(0, others.size() - 1)) {
                if (pattern.sameAs(PathPattern.parse(other.path())) && other.capability() == view.capability()) {
                    throw new IllegalArgumentException(
                            "The path " + view.path() + " is taken by the page '" + other.title() + "'.");
                }
            }
            views.add(view);
            return this;
        }

        /**
         * Sets what a model costs, in US dollars for a million tokens. The name {@code *} stands for every model with
         * no price of its own; without it, those get their source's default.
         */
        public Builder price(String model, double input, double output) {
            prices.put(model, new Price("configured", input, output));
            return this;
        }

        /**
         * Sets from what value a rule of the diagnosis reports, such as {@code threshold("stalled", 20)} for 20 minutes
         * of silence. {@link Double#POSITIVE_INFINITY} turns it off. The manual lists the rules and their units.
         *
         * @throws IllegalArgumentException if there is no such rule, or the value is too low for it
         */
        public Builder threshold(String rule, double value) {
            Rules.check(rule, value);
            thresholds.put(rule, value);
            return this;
        }

        /** Records each reveal of a contact's address there, instead of in the {@link #stateFolder state folder}. */
        public Builder auditSink(AuditSink auditSink) {
            this.auditSink = requireNonNull(auditSink, "auditSink");
            return this;
        }

        /**
         * Records reveals in {@code audit.jsonl} in this folder, which is created with the first. By default it is
         * {@code agent-dashboard} in the user's folder for state, such as {@code ~/.local/state}.
         */
        public Builder stateFolder(Path folder) {
            return auditSink(new RevealLog(folder));
        }

        public Dashboard build() {
            return new Dashboard(this);
        }

        private List<ViewModule> allViews(List<ViewModule> plugIns) {
            Prices configured = new Prices(prices);
            return BuiltInViews.with(plugIns, configured, new Rules(thresholds, configured), auditSink, timeout);
        }
    }
}
