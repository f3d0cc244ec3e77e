package io.agentdashboard.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.testing.internal.InMemoryRuns;
import io.agentdashboard.core.Dashboard;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginAndLimitsTest {

    private static final String SIGNING = "sixteen characters or more";

    private final InMemoryRuns runs = new InMemoryRuns("jobs").put("a", "Task", 1);
    private final List<Host> hosts = new ArrayList<>();

    @AfterEach
    void stop() {
        hosts.forEach(Host::close);
    }

    @Test
    void aLoginLeadsBackToThePageAskedForWithACookieThatIsNotThePassword() {
        Host host = start(Access.builder().password("hunter2"));
        URI login = follow(host.get("/sessions/a/dag?node=a%20b"));
        URI action = URI.create(Jsoup.parse(host.send("GET", login).body(), login.toString())
                .selectFirst("form")
                .absUrl("action"));

        HttpResponse<String> response = host.post("/login?" + action.getRawQuery(), "password=hunter2");

        assertThat(follow(response)).isEqualTo(host.uri("/sessions/a/dag?node=a%20b"));
        assertThat(response.headers().firstValue("Set-Cookie").orElseThrow())
                .contains("HttpOnly", "SameSite=Lax", "Max-Age=43200")
                .doesNotContain("hunter2", "Secure");
        assertThat(host.logIn("hunter2")).isNotEqualTo(host.logIn("hunter2"));
        assertThat(host.post("/login", "password=hunter2", "X-Forwarded-Proto", "https")
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .endsWith("Secure");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//elsewhere.example",
                "https://elsewhere.example",
                "/\\elsewhere.example",
                "../../admin",
                "a/../../../admin",
                "%2e%2e/admin",
                "javascript:alert(1)",
                "a\r\nSet-Cookie: x=y"
            })
    void aLoginNeverLeadsOutsideTheMount(String next) {
        Host host = start(Access.builder().password("hunter2"));
        assertThat(follow(host.post("/login?next=" + URLEncoder.encode(next, UTF_8), "password=hunter2")))
                .isEqualTo(host.uri("/"));
    }

    @Test
    void guessingIsThrottledPerCaller() {
        Host host = start(Access.builder().password("hunter2").token("t0ken"));
        for (int i = 0; i < 5; i++) {
            assertThat(host.post("/login", "password=guess").statusCode()).isEqualTo(401);
            assertThat(host.get("/api/status", "Authorization", "Bearer guess").statusCode())
                    .isEqualTo(401);
        }
        HttpResponse<String> throttled = host.post("/login", "password=hunter2");
        assertThat(throttled.statusCode()).isEqualTo(429);
        assertThat(throttled.headers().map()).containsKey("retry-after").doesNotContainKey("set-cookie");
        assertThat(host.get("/api/status", "Authorization", "Bearer t0ken").statusCode())
                .isEqualTo(429);
        assertThat(host.post("/login", "password=hunter2", Host.CALLER, "192.0.2.1")
                        .statusCode())
                .isEqualTo(303);
    }

    @Test
    void loggingOutEndsTheCookieAndItsStream() throws IOException {
        Host host = start(Access.builder().password("hunter2"));
        String cookie = host.logIn("hunter2");
        try (EventStream stream = new EventStream(host.uri("/sse/sessions"), "Cookie: " + cookie)) {
            stream.await("page");
            host.get("/logout", "Cookie", cookie);
            assertThat(host.post("/logout", "", "Cookie", cookie, "Sec-Fetch-Site", "cross-site")
                            .statusCode())
                    .isEqualTo(403);
            assertThat(status(host, cookie)).isEqualTo(200);

            assertThat(host.post("/logout", "", "Cookie", cookie)
                            .headers()
                            .firstValue("Set-Cookie")
                            .orElseThrow())
                    .contains("Max-Age=0");

            assertThat(status(host, cookie)).isEqualTo(401);
            runs.put("b", "After the logout", 2);
            assertThat(stream.next()).isNull();
        }
    }

    @Test
    void aLoginExpiresAndCannotBeProlonged() {
        Host host = start(Access.builder().password("hunter2").loginLifetime(Duration.ofSeconds(1)));
        String cookie = host.logIn("hunter2");
        await().until(() -> status(host, cookie) == 401);
        assertThat(status(host, cookie.replaceFirst("\\.\\d+\\.", ".99999999999.")))
                .isEqualTo(401);
    }

    @Test
    void replicasShareLoginsOnlyWithTheSameSecretAndPassword() {
        String cookie = start(Access.builder().password("hunter2").signingSecret(SIGNING))
                .logIn("hunter2");
        assertThat(status(start(Access.builder().password("hunter2").signingSecret(SIGNING)), cookie))
                .isEqualTo(200);
        assertThat(status(start(Access.builder().password("changed").signingSecret(SIGNING)), cookie))
                .isEqualTo(401);
        assertThat(status(start(Access.builder().password("hunter2")), cookie)).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({"/api/status, 60", "/api/sessions?q=task, 10"})
    void remoteApiCallersAreLimitedAndNobodyElse(String path, int limit) {
        Host host = start(Access.builder().token("t0ken"));
        Function<String, HttpResponse<String>> from =
                caller -> host.get(path, "Authorization", "Bearer t0ken", Host.CALLER, caller);
        for (int i = 0; i < limit; i++) {
            assertThat(from.apply("192.0.2.1").statusCode()).isEqualTo(200);
            from.apply("127.0.0.1");
        }
        HttpResponse<String> refused = from.apply("192.0.2.1");
        assertThat(refused.statusCode()).isEqualTo(429);
        assertThat(refused.headers().firstValueAsLong("Retry-After").orElseThrow())
                .isBetween(1L, 60L);
        assertThat(from.apply("192.0.2.2").statusCode()).isEqualTo(200);
        assertThat(from.apply("127.0.0.1").statusCode()).isEqualTo(200);
        assertThat(host.get("/sessions", "Authorization", "Bearer t0ken", Host.CALLER, "192.0.2.1")
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void limitsCanBeSetAndAppliedToLocalCallers() {
        Host host =
                start(Access.builder().rateLimit(1).rateLimitLocalCallers(true).maxStreams(0));
        assertThat(Stream.of("/api/status", "/api/status", "/sse/")
                        .map(path -> host.get(path).statusCode()))
                .containsExactly(200, 429, 503);
    }

    @Test
    void aLargeBodyIsRefused() {
        assertThat(start(Access.builder().password("hunter2"))
                        .post("/login", "password=" + "x".repeat(17_000))
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void aSettingThatCannotWorkIsRefusedAtOnce() {
        assertThatThrownBy(() -> Access.builder().password(" ")).hasMessageContaining("blank");
        assertThatThrownBy(() -> Access.builder().signingSecret("short")).hasMessageContaining("16 characters");
        assertThatThrownBy(() -> Access.builder().allowHost("https://dash.example/"))
                .hasMessageContaining("not a host name");
        assertThatThrownBy(() -> Access.builder()
                        .password("a")
                        .policy(request -> Optional.empty())
                        .build())
                .hasMessageContaining("not both");
    }

    private Host start(Access.Builder access) {
        hosts.add(new Host(new DashboardServlet(Dashboard.builder().source(runs).build(), access.build())));
        return hosts.get(hosts.size() - 1);
    }

    private static int status(Host host, String cookie) {
        return host.get("/api/status", "Cookie", cookie).statusCode();
    }

    private static URI follow(HttpResponse<String> response) {
        assertThat(response.statusCode()).isEqualTo(303);
        return response.uri().resolve(response.headers().firstValue("Location").orElseThrow());
    }
}
