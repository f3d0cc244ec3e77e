package io.agentdashboard.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.view.ViewModule;
import io.agentdashboard.core.Dashboard;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every registered route, under every access mode, for every kind of caller. */
class AccessTableTest {

    private static final String PASSWORD = "pässword";
    private static final String SECRET_TASK = "Stored content";
    private static final Map<String, Host> HOSTS = new HashMap<>();
    private static final Map<String, Access> MODES = Map.of(
            "default", Access.local(),
            "password",
                    Access.builder()
                            .password(PASSWORD)
                            .rateLimit(0)
                            .searchRateLimit(0)
                            .build(),
            "token",
                    Access.builder()
                            .token("t0ken")
                            .rateLimit(0)
                            .searchRateLimit(0)
                            .build(),
            "both",
                    Access.builder()
                            .password(PASSWORD)
                            .token("t0ken")
                            .allowHost("Dash.Example")
                            .rateLimit(0)
                            .searchRateLimit(0)
                            .build(),
            "policy",
                    Access.builder()
                            .policy(AccessTableTest::byRole)
                            .token("t0ken")
                            .rateLimit(0)
                            .searchRateLimit(0)
                            .build());

    private static final Dashboard DASHBOARD = Dashboard.builder()
            .source(new EveryCapability(SECRET_TASK))
            .source(new OneMemory(SECRET_TASK))
            .view(new QueueView())
            .build();

    @BeforeAll
    static void start() {
        MODES.forEach((mode, access) -> HOSTS.put(mode, new Host(new DashboardServlet(DASHBOARD, access))));
    }

    @AfterAll
    static void stop() {
        HOSTS.values().forEach(Host::close);
    }

    @ParameterizedTest(name = "{0}, {1}")
    @CsvSource(textBlock = """
            # mode,   caller,                            page, api, sse, health and assets
            default,  Accept: */*,                       200,  200, 200, 200
            default,  Host: [::1]:80,                    200,  200, 200, 200
            default,  Test-Caller: 192.0.2.1,            403,  403, 403, 403
            default,  X-Forwarded-For: 127.0.0.1,        403,  403, 403, 403
            default,  Forwarded: for=127.0.0.1,          403,  403, 403, 403
            default,  X-Real-IP: 192.0.2.1,              403,  403, 403, 403
            default,  Host: dash.example,                403,  403, 403, 403
            default,  Host: 127.0.0.1.example,           403,  403, 403, 403
            default,  Host: localhost.example,           403,  403, 403, 403
            password, Accept: */*,                       303,  401, 401, 200
            password, LOGIN,                             200,  200, 200, 200
            password, LOGIN + Test-Caller: 192.0.2.1,    200,  200, 200, 200
            password, LOGIN + Host: dash.example,        403,  403, 403, 403
            password, Cookie: agent_dashboard_80=forged, 303,  401, 401, 200
            password, Authorization: Bearer t0ken,       303,  401, 401, 200
            token,    Accept: */*,                       303,  401, 401, 200
            token,    Authorization: Bearer t0ken,       200,  200, 200, 200
            token,    LOGIN,                             200,  200, 200, 200
            both,     Authorization: Bearer wrong,       401,  401, 401, 200
            both,     Authorization: bearer t0ken,       200,  200, 200, 200
            both,     LOGIN + Host: dash.example:8443,   200,  200, 200, 200
            both,     LOGIN + Via: 1.1 proxy,            200,  200, 200, 200
            policy,   Accept: */*,                       403,  403, 403, 200
            policy,   Role: RESTRICTED,                  200,  200, 200, 200
            policy,   Role: PUBLIC,                      403,  403, 200, 200
            policy,   Role: makes the policy throw,      403,  403, 403, 200
            policy,   Authorization: Bearer t0ken,       200,  200, 200, 200
            """)
    void everyRoute(String mode, String caller, int page, int api, int sse, int open) throws IOException {
        Host host = HOSTS.get(mode);
        List<String> headers = Arrays.stream(caller.split(" \\+ "))
                .map(header -> header.equals("LOGIN")
                        ? "Cookie: " + host.logIn(mode.equals("token") ? "t0ken" : PASSWORD)
                        : header)
                .toList();
        Map<String, Integer> expected = new LinkedHashMap<>(Map.of("/health", open, "/static/any/shell.js", open));
        for (ViewModule view : DASHBOARD.views()) {
            String path = view.path().replace("{source}", "one-memory").replaceAll("\\{\\w+}", EveryCapability.ID)
                    + (view.path().matches("/checkout.*|/graph/.*|/search|/find|/compare")
                            ? "?query=a&q=a&node_id=a&a=a&b=a"
                            : "");
            expected.putAll(Map.of(path, page, "/api" + path, api, "/sse" + path, sse));
        }

        for (Map.Entry<String, Integer> route : expected.entrySet()) {
            List<String> sent = new ArrayList<>(headers);
            if (caller.endsWith("wrong")) {
                // From a new address each time, or the throttle would answer instead.
                sent.add(Host.CALLER + ": 192.0.2." + new ArrayList<>(expected.keySet()).indexOf(route.getKey()));
            }
            try (EventStream response = new EventStream(host.uri(route.getKey()), sent.toArray(String[]::new))) {
                assertThat(response.status()).as(route.getKey()).isEqualTo(route.getValue());
                assertThat(response.headers)
                        .contains(
                                "X-Content-Type-Options: nosniff",
                                "X-Frame-Options: SAMEORIGIN",
                                "Referrer-Policy: same-origin")
                        .anyMatch(header -> header.startsWith("Content-Security-Policy: default-src 'none'"))
                        .noneMatch(header -> header.startsWith("Access-Control"));
                if (page != 200) {
                    boolean streams = route.getKey().startsWith("/sse") && sse == 200;
                    assertThat(streams ? response.through("page").toString() : response.body())
                            .doesNotContain(SECRET_TASK);
                }
            }
        }
    }

    @Test
    void twoClearancesOnOneAddressDoNotShareAStream() throws IOException {
        URI uri = HOSTS.get("policy").uri("/sse/sessions");
        try (EventStream cleared = new EventStream(uri, "Role: INTERNAL")) {
            assertThat(cleared.await("page")).contains(SECRET_TASK);
            try (EventStream guest = new EventStream(uri, "Role: PUBLIC")) {
                assertThat(guest.await("page")).contains("above your clearance");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "llm, 200",
        "llm/csv, 200",
        "decisions, 200",
        "report, 200",
        "report?prompts=true, 403",
        "report?files=true, 403",
        "llm?q=x, 403",
        "llm/csv?q=x, 403",
        "llm/a, 403",
        "llm/a/prompt, 403",
        "llm/a/response, 403",
        "sandbox, 403"
    })
    void promptsAndFilesNeedAHigherClearance(String tab, int internal) {
        for (String path : List.of("/sessions/a/" + tab, "/api/sessions/a/" + tab)) {
            assertThat(HOSTS.get("policy").get(path, "Role", "INTERNAL").statusCode())
                    .isEqualTo(internal);
            assertThat(HOSTS.get("policy").get(path, "Role", "CONFIDENTIAL").statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void eventsNeedAHigherClearanceAndTheirLogsDoNot() {
        for (String path : List.of(
                "/events",
                "/events/export",
                "/sessions/a/events/1",
                "/graph?view=memory",
                "/graph/summary",
                "/checkout?query=a",
                "/checkout/handoff?query=a")) {
            assertThat(HOSTS.get("policy")
                            .get("/api" + path, "Role", "INTERNAL")
                            .statusCode())
                    .isEqualTo(403);
            assertThat(HOSTS.get("policy")
                            .get("/api" + path, "Role", "CONFIDENTIAL")
                            .statusCode())
                    .isEqualTo(200);
        }
        assertThat(HOSTS.get("policy").get("/api/graph", "Role", "INTERNAL").body())
                .contains("\"view\":\"links\"")
                .doesNotContain(EveryCapability.PAYLOAD);
        for (String path : List.of("/api/", "/api/status", "/api/sessions")) {
            assertThat(HOSTS.get("policy").get(path, "Role", "INTERNAL").body())
                    .contains("latest_hash")
                    .doesNotContain(EveryCapability.PAYLOAD);
        }
    }

    @Test
    void searchingEverythingKeepsToTheClearance() {
        Host host = HOSTS.get("policy");
        assertThat(host.get("/api/find?q=a&wait=20000", "Role", "CONFIDENTIAL").body())
                .contains("model_calls", EveryCapability.PAYLOAD);
        assertThat(host.get("/api/find?q=a&wait=20000", "Role", "INTERNAL").body())
                .contains("sessions")
                .doesNotContain("model_calls", EveryCapability.PAYLOAD);
    }

    @Test
    void aForeignHostIsToldTheRemedy() throws IOException {
        try (EventStream response = new EventStream(HOSTS.get("default").uri("/"), "Host: dash.example")) {
            assertThat(response.body()).contains("dash.example", "--allow-host", "allowHost");
        }
    }

    private static Optional<AccessPolicy.Caller> byRole(HttpServletRequest request) {
        return Optional.ofNullable(request.getHeader("Role"))
                .map(role -> new AccessPolicy.Caller(role, Sensitivity.valueOf(role)));
    }
}
