package io.agentdashboard.servlet.internal;

import io.agentdashboard.core.Dashboard;
import io.agentdashboard.core.internal.engine.Address;
import io.agentdashboard.core.internal.engine.Engine;
import io.agentdashboard.core.internal.engine.Outcome;
import io.agentdashboard.servlet.internal.assets.Assets;
import io.agentdashboard.servlet.internal.http.Exchange;
import io.agentdashboard.servlet.internal.http.Refusal;
import io.agentdashboard.servlet.internal.http.Target;
import io.agentdashboard.servlet.internal.live.LiveStreams;
import io.agentdashboard.servlet.internal.live.StreamLimits;
import io.agentdashboard.servlet.internal.render.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;

/** Tells pages, JSON twins, streams and assets apart. Which page is meant is the engine's business. */
public final class Router implements AutoCloseable {

    private final Engine engine;
    private final Assets assets;
    private final Pages pages;
    private final LiveStreams streams;

    public Router(Dashboard dashboard, StreamLimits limits) {
        engine = new Engine(dashboard.sources(), dashboard.views(), Clock.systemUTC());
        assets = new Assets(dashboard.views());
        pages = new Pages(dashboard, assets);
        streams = new LiveStreams(
                dashboard.sources(), address -> pages.fragments(address, engine.screen(address)), limits);
    }

    public void serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Exchange exchange = new Exchange(request, response);
        try {
            if (!exchange.isRead()) {
                exchange.header("Allow", "GET, HEAD");
                throw new Refusal(405, "read_only", "The dashboard is read-only: it answers GET and HEAD.");
            }
            route(exchange, Target.of(request));
        } catch (Refusal refusal) {
            exchange.refuse(refusal);
        }
    }

    @Override
    public void close() {
        streams.close();
    }

    private void route(Exchange exchange, Target target) throws IOException {
        switch (target.first()) {
            case "health" -> exchange.json(200, Map.of("status", "ok"));
            case "static" -> assets.serve(exchange, target.rest().segments());
            case "api" -> json(exchange, target.rest());
            case "sse" -> streams.open(exchange, target.rest());
            default -> page(exchange, target);
        }
    }

    private void json(Exchange exchange, Address address) throws IOException {
        Outcome outcome = engine.outcome(address);
        if (outcome instanceof Outcome.Shown shown) {
            exchange.json(200, shown.model());
        } else {
            throw Refusal.of((Outcome.Failed) outcome);
        }
    }

    private void page(Exchange exchange, Target target) throws IOException {
        if (target.canonical() != null) {
            exchange.redirect(target.canonical());
            return;
        }
        Pages.Page page = pages.page(target.address(), engine.screen(target.address()));
        exchange.html(page.status(), page.html());
    }
}
