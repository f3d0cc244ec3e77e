package io.agentdashboard.servlet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.api.view.Download;
import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.common.MayLackInput;
import io.agentdashboard.core.internal.common.MissingInput;
import io.agentdashboard.core.internal.common.PlainText;
import io.agentdashboard.core.internal.common.Standalone;
import io.agentdashboard.core.internal.contacts.Revealer;
import io.agentdashboard.core.internal.engine.Address;
import io.agentdashboard.core.internal.engine.Engine;
import io.agentdashboard.core.internal.engine.Outcome;
import io.agentdashboard.servlet.internal.access.AccessRules;
import io.agentdashboard.servlet.internal.access.Gate;
import io.agentdashboard.servlet.internal.access.Login;
import io.agentdashboard.servlet.internal.access.Origin;
import io.agentdashboard.servlet.internal.access.Visitor;
import io.agentdashboard.servlet.internal.assets.Assets;
import io.agentdashboard.servlet.internal.http.Exchange;
import io.agentdashboard.servlet.internal.http.JsonBody;
import io.agentdashboard.servlet.internal.http.Refusal;
import io.agentdashboard.servlet.internal.http.Target;
import io.agentdashboard.servlet.internal.live.LiveStreams;
import io.agentdashboard.servlet.internal.live.StreamLimits;
import io.agentdashboard.servlet.internal.render.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells pages, JSON twins, streams and assets apart. Which page is meant is the engine's business. */
public final class Router implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Router.class);

    private final Engine engine;
    private final Revealer revealer;
    private final Assets assets;
    private final Pages pages;
    private final Gate gate;
    private final LiveStreams streams;
    private final AtomicBoolean warnedOfPolling = new AtomicBoolean();

    public Router(Dashboard dashboard, AccessRules access, StreamLimits limits) {
        engine = new Engine(dashboard.sources(), dashboard.views(), dashboard.timeout(), Clock.systemUTC());
        revealer = new Revealer(dashboard.auditSink(), dashboard.timeout());
        assets = new Assets(dashboard.views());
        pages = new Pages(dashboard, assets);
        gate = new Gate(access, Clock.systemUTC(), pages::login);
        streams =
                new LiveStreams(engine.sources(), address -> pages.fragments(address, engine.screen(address)), limits);
    }

    public void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Exchange exchange = new Exchange(request, response);
        try {
            gate.checkOrigin(request);
            Target target = Target.of(request);
            boolean isForm = target.isJust("login") || target.isJust("logout");
            List<String> methods = methods(target, isForm);
            if (!methods.contains(request.getMethod())) {
                throw new Refusal(
                        405,
                        "read_only",
                        isReveal(target) ? "An address is revealed only by a POST." : "The dashboard is read-only.",
                        Map.of("Allow", String.join(", ", methods)));
            }
            gate.checkSize(request);
            if (isForm) {
                form(exchange, target);
            } else if (target.isJust("health")) {
                exchange.json(200, health());
            } else if (target.first().equals("static")) {
                assets.serve(exchange, target.rest().segments());
            } else {
                guarded(exchange, target);
            }
        } catch (Refusal refusal) {
            exchange.refuse(refusal);
        }
    }

    public void endStreams() {
        streams.close();
    }

    @Override
    public void close() {
        streams.close();
        engine.close();
        revealer.close();
    }

    private static List<String> methods(Target target, boolean isForm) {
        if (isReveal(target)) {
            return List.of("POST");
        }
        return isForm || target.address().segments().equals(List.of("api", "search"))
                ? List.of("GET", "HEAD", "POST")
                : List.of("GET", "HEAD");
    }

    private static boolean isReveal(Target target) {
        List<String> path = target.address().segments();
        return path.size() == 4 && path.equals(List.of("api", "contacts", path.get(2), "reveal-email"));
    }

    private Map<String, Object> health() {
        Map<String, Object> health = new LinkedHashMap<>(Map.of("status", "ok"));
        engine.serviceAvailability().forEach((service, ok) -> health.put(service + "_ok", ok));
        return health;
    }

    private void form(Exchange exchange, Target target) throws IOException {
        Login login = gate.login().orElse(null);
        if (login == null) {
            exchange.redirect(target.root());
        } else if (target.canonical() != null) {
            exchange.redirect(target.canonical());
        } else if (target.isJust("login")) {
            login.logIn(exchange, target);
        } else {
            login.logOut(exchange);
        }
    }

    /** Everything that shows data passes through here. */
    private void guarded(Exchange exchange, Target target) throws IOException {
        Optional<Visitor> visitor = gate.identify(exchange.request());
        switch (target.first()) {
            case "api" -> api(exchange, target, visitor.orElseThrow(gate::unauthorized));
            case "sse" -> {
                Visitor viewer = visitor.orElseThrow(gate::unauthorized);
                streams.open(exchange, target.rest().withClearance(viewer.clearance()), viewer.welcome());
            }
            default -> {
                if (target.canonical() != null) {
                    exchange.redirect(target.canonical());
                } else if (visitor.isEmpty()) {
                    Login.redirectTo(exchange, target);
                } else {
                    page(exchange, target, visitor.get());
                }
            }
        }
    }

    private void api(Exchange exchange, Target target, Visitor visitor) throws IOException {
        Address address = target.rest().withClearance(visitor.clearance());
        gate.countApiRequest(exchange.request(), visitor, isSearch(address));
        if (!exchange.isRead()) {
            Origin.refuseOtherSites(exchange.request());
        }
        if (isReveal(target)) {
            String contact = address.segments().get(1);
            send(exchange, engine.perform(address, request -> revealer.reveal(request, contact, visitor.name())));
            return;
        }
        try (Engine.Visit visit =
                engine.visit(exchange.isRead() ? address : JsonBody.addTo(address, exchange.request()))) {
            send(exchange, visit.outcome());
        }
    }

    private void send(Exchange exchange, Outcome outcome) throws IOException {
        if (outcome instanceof Outcome.Failed failure) {
            throw Refusal.of(failure);
        }
        sendData(exchange, (Outcome.Shown) outcome);
    }

    private void sendData(Exchange exchange, Outcome.Shown shown) throws IOException {
        Record model = shown.model();
        MissingInput missing = model instanceof MayLackInput form ? form.missing() : null;
        if (missing != null) {
            throw new Refusal(400, missing.code(), missing.message());
        }
        if (model instanceof Download download) {
            exchange.download(download);
        } else if (model instanceof Standalone document) {
            byte[] html = pages.document(shown.template(), document).getBytes(UTF_8);
            exchange.download(new Download(document.fileName(), "text/html;charset=utf-8", out -> out.write(html)));
        } else if (model instanceof PlainText plain) {
            byte[] text = plain.text().getBytes(UTF_8);
            exchange.send(200, plain.mediaType(), text, () -> Exchange.gzip(text));
        } else {
            exchange.json(200, model);
        }
    }

    private static boolean isSearch(Address address) {
        return address.parameters().containsKey("q")
                || address.parameters().containsKey("query")
                || address.segments().contains("search");
    }

    private void page(Exchange exchange, Target target, Visitor visitor) throws IOException {
        boolean canStream = exchange.request().isAsyncSupported();
        if (!canStream && warnedOfPolling.compareAndSet(false, true)) {
            LOG.warn("Dashboard pages will poll for changes, because the servlet or a filter before it lacks"
                    + " async support. Set <async-supported> or setAsyncSupported(true) on each.");
        }
        Address address = target.address().withClearance(visitor.clearance());
        Engine.Screen screen;
        try (Engine.Visit visit = engine.visit(address)) {
            if (visit.outcome() instanceof Outcome.Shown shown && !shown.hasPage()) {
                gate.countApiRequest(exchange.request(), visitor, isSearch(address));
                sendData(exchange, shown);
                return;
            }
            screen = visit.screen();
        }
        Pages.Page page = pages.page(
                address, screen, new Pages.Delivery(canStream, gate.login().isPresent(), target.base()));
        exchange.html(page.status(), page.html());
    }
}
