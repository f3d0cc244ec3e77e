package io.agentdashboard.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.api.audit.AuditSink;
import io.agentdashboard.api.audit.Reveal;
import io.agentdashboard.core.Dashboard;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevealTest {

    private static final String REVEAL = "/api/contacts/a/reveal-email";
    private static final Access BY_ROLE = Access.builder()
            .policy(request -> Optional.ofNullable(request.getHeader("Role"))
                    .map(role -> new AccessPolicy.Caller("user-" + role, Sensitivity.valueOf(role))))
            .build();

    private final List<Reveal> recorded = new CopyOnWriteArrayList<>();

    @Test
    void aRevealIsRecordedByCallerAndContactAndNeverByAddress() {
        try (Host host = host(recorded::add)) {
            HttpResponse<String> response =
                    host.post(REVEAL, "", "Role", "RESTRICTED", "Sec-Fetch-Site", "same-origin");

            assertThat(response.body()).isEqualTo("{\"email\":\"" + OneMemory.ADDRESS + "\"}");
            assertThat(response.headers().firstValue("Cache-Control")).contains("no-store");
            assertThat(recorded)
                    .extracting(Reveal::caller, Reveal::source, Reveal::contactId)
                    .containsExactly(tuple("user-RESTRICTED", "one-memory", "a"));
            assertThat(host.get("/api/decisions", "Role", "RESTRICTED").body()).contains("recorded by the application");
        }
    }

    @Test
    void anAddressThatServesAsAnIdIsNeitherShownNorRecorded() {
        try (Host host = host(recorded::add)) {
            String list = host.get("/api/contacts", "Role", "RESTRICTED").body();
            assertThat(list + host.get("/contacts", "Role", "RESTRICTED").body())
                    .doesNotContain("private");
            assertThat(host.get("/api/contacts/" + OneMemory.ADDRESS, "Role", "RESTRICTED")
                            .statusCode())
                    .isEqualTo(404);

            host.post(
                    "/api/contacts/" + list.replaceFirst(".*(alias-[^\"]+).*", "$1") + "/reveal-email",
                    "",
                    "Role",
                    "RESTRICTED");
            assertThat(recorded).extracting(Reveal::contactId).containsExactly("pri***@mail.example");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api, RESTRICTED, Accept, */*, 405",
        "HEAD, /api, RESTRICTED, Accept, */*, 405",
        "GET, '', RESTRICTED, Accept, */*, 404",
        "POST, '', RESTRICTED, Accept, */*, 405",
        "POST, /api, CONFIDENTIAL, Accept, */*, 403",
        "POST, /api, RESTRICTED, Sec-Fetch-Site, cross-site, 403",
        "POST, /api, RESTRICTED, Sec-Fetch-Site, same-site, 403",
        "POST, /api, RESTRICTED, Origin, http://127.0.0.1:1, 403",
        "POST, /api, RESTRICTED, Origin, null, 403"
    })
    void nothingElseRevealsOrRecords(
            String method, String prefix, String role, String header, String value, int status) {
        try (Host host = host(recorded::add)) {
            HttpResponse<String> response =
                    host.send(method, host.uri(prefix + "/contacts/a/reveal-email"), "Role", role, header, value);

            assertThat(response.statusCode()).isEqualTo(status);
            assertThat(response.body()).doesNotContain(OneMemory.ADDRESS);
            assertThat(recorded).isEmpty();
        }
    }

    @Test
    void aBrowserOnPlainHttpIsKnownByItsOrigin() {
        try (Host host = host(recorded::add)) {
            assertThat(host.post(
                                    REVEAL,
                                    "",
                                    "Role",
                                    "RESTRICTED",
                                    "Origin",
                                    "http://" + host.uri("").getAuthority())
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    @Test
    void aSinkThatFailsOrHangsRevealsNothing() {
        AuditSink failing = reveal -> {
            throw new IOException("password=hunter2");
        };
        for (AuditSink sink : List.of(failing, reveal -> new Semaphore(0).acquireUninterruptibly())) {
            try (Host host = host(sink)) {
                HttpResponse<String> response = host.post(REVEAL, "", "Role", "RESTRICTED");

                assertThat(response.statusCode()).isEqualTo(503);
                assertThat(response.body())
                        .contains("could not be recorded")
                        .doesNotContain(OneMemory.ADDRESS, "hunter2");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"query": "stored", "collections": ["a"], "max_results": 3, "score_threshold": null} | 200 | Stored text
            {"query": "stored", "max_sensitivity": "public"} | 200 | "results":[]
            {}                                  | 400 | query_required
            [1]                                 | 400 | JSON object
            {"query": "a"} x                    | 400 | JSON object
            {"query": {"a": 1}}                 | 400 | query must be
            {"query": "a", "max_results": 201}  | 400 | from 1 to 200
            {"query": "a", "score_threshold": "x"} | 400 | must be a number
            {"query": "a", "max_sensitivity": "top"} | 400 | must be one of
            """)
    void aSearchIsPostedAsJson(String body, int status, String answer) {
        try (Host host = host(recorded::add)) {
            HttpResponse<String> response = host.post("/api/search", body, "Role", "INTERNAL");

            assertThat(response.statusCode()).isEqualTo(status);
            assertThat(response.body()).contains(answer);
        }
    }

    private static Host host(AuditSink sink) {
        return new Host(new DashboardServlet(
                Dashboard.builder()
                        .source(new OneMemory("Stored text"))
                        .auditSink(sink)
                        .timeout(Duration.ofSeconds(1))
                        .build(),
                BY_ROLE));
    }
}
