package io.agentdashboard.neo4j.internal;

import io.agentdashboard.api.Health;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.internal.Pools;
import io.agentdashboard.api.internal.Threads;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;

/**
 * A Neo4j that may come and go. It is probed in the background while somebody asks about it, so that one which is down
 * costs a page no time. Thread-safe.
 */
public final class Server implements AutoCloseable {

    public static final Duration PROBE_PAUSE = Duration.ofSeconds(2);

    private static final Duration PATIENCE = Duration.ofSeconds(3);
    /** A few wrong logins in a row make Neo4j lock the user out for a while, and the agent may be that user. */
    private static final Duration LOGIN_PAUSE = Duration.ofSeconds(20);
    /** Both counts are kept ready by the server. */
    private static final Cypher PROBE = new Cypher(
            "MATCH (n) RETURN count(n) AS size UNION ALL MATCH ()-[r]->() RETURN count(r) AS size", Map.of());

    private final Endpoint endpoint;
    private final ThreadPoolExecutor prober = Pools.of("neo4j-probe", 1);

    // All guarded by this.
    private @Nullable Driver driver;
    private Health health;
    private String size = "";
    private long revision;
    private CountDownLatch probed = new CountDownLatch(0);
    private Instant probeStarted = Instant.EPOCH;
    private Instant loginRefused = Instant.EPOCH;
    private @Nullable String password;

    public Server(Endpoint endpoint) {
        this.endpoint = endpoint;
        this.health = Health.loading("Connecting to Neo4j at " + endpoint.address() + ".");
    }

    public synchronized Health health() {
        Instant now = Instant.now();
        if (probed.getCount() > 0 && probeStarted.plus(PATIENCE).isBefore(now)) {
            note(Health.unavailable("Neo4j at " + endpoint.address() + " is not answering."), size);
        } else if (probed.getCount() == 0 && probeStarted.plus(PROBE_PAUSE).isBefore(now) && !prober.isShutdown()) {
            probeStarted = now;
            probed = new CountDownLatch(1);
            prober.execute(this::probe);
        }
        return health;
    }

    /** Changes with the health, and with the number of nodes or relationships. */
    public synchronized long revision() {
        health();
        return revision;
    }

    /** A verdict that is out of date, as after a time in which nobody asked, is worth a short wait. */
    private Health settledHealth() {
        CountDownLatch pending;
        Duration left;
        synchronized (this) {
            if (health().state() == Health.State.OK) {
                return health;
            }
            pending = probed;
            left = Duration.between(
                    Instant.now(),
                    probeStarted.plus(health.state() == Health.State.LOADING ? PATIENCE : Duration.ofMillis(300)));
        }
        try {
            pending.await(left.toMillis() + 1, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return health();
    }

    public List<Record> read(Cypher query) {
        Health known = settledHealth();
        if (known.state() != Health.State.OK) {
            throw new SourceException(known.detail());
        }
        try {
            return Transactions.read(driver(), endpoint.database(), query);
        } catch (RuntimeException e) {
            synchronized (this) {
                probeStarted = probed.getCount() == 0 ? Instant.EPOCH : probeStarted;
                health();
            }
            throw new SourceException(Troubles.explain(e, endpoint));
        }
    }

    @Override
    public void close() {
        prober.shutdown();
        disconnect();
        Threads.stop(prober);
    }

    private void probe() {
        try {
            if (mayLogIn()) {
                String counts =
                        Transactions.read(driver(), endpoint.database(), PROBE).toString();
                note(Health.ok("Reading the graph in Neo4j at " + endpoint.address() + "."), counts);
            }
        } catch (RuntimeException e) {
            note(Health.unavailable(Troubles.explain(e, endpoint)), "");
            if (Troubles.isRefusedLogin(e)) {
                refused();
            }
        } finally {
            synchronized (this) {
                probed.countDown();
            }
        }
    }

    private boolean mayLogIn() {
        String wanted = endpoint.password().get();
        boolean changed;
        synchronized (this) {
            changed = !Objects.equals(wanted, password);
            password = wanted;
            if (!changed) {
                return loginRefused.plus(LOGIN_PAUSE).isBefore(Instant.now());
            }
            loginRefused = Instant.EPOCH;
        }
        disconnect();
        return true;
    }

    private synchronized void refused() {
        loginRefused = Instant.now();
    }

    private synchronized void note(Health found, String counts) {
        revision += found.equals(health) && counts.equals(size) ? 0 : 1;
        health = found;
        size = counts;
    }

    private Driver driver() {
        String secret;
        synchronized (this) {
            if (driver != null) {
                return driver;
            }
            secret = password;
        }
        // Outside the lock, as loading the driver takes a moment and pages ask for the health meanwhile.
        Driver opened = endpoint.open(secret);
        synchronized (this) {
            if (driver == null && !prober.isShutdown()) {
                driver = opened;
                return opened;
            }
        }
        opened.close();
        throw new SourceException("The connection to Neo4j is being closed or opened anew.");
    }

    private void disconnect() {
        Driver open;
        synchronized (this) {
            open = driver;
            driver = null;
        }
        if (open != null) {
            open.close();
        }
    }
}
