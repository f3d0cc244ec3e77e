package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Seeded odd parameters and damaged cursors on every route. {@code -Dfuzz=N} sends N requests, not 1,500. */
class OddRequestsIT extends ServesTheDemo {

    private static final List<String> NAMES = List.of(("a actor after as_of at b before branch category collection"
                    + " collections context cursor edge edge_type event_type expand file files focus from hash"
                    + " hops inferred"
                    + " item kind layout level limit map max_nodes max_recent_events max_results max_sensitivity"
                    + " min_link_strength model node node_id node_type operator org outcome page path project"
                    + " prompts q query"
                    + " ref replay_from_seq role sample score_threshold section sensitivity session_id similar"
                    + " source source_a"
                    + " status step tag tags thread to type types unlinked validity view wait")
            .split(" "));
    private static final List<String> VALUES = List.of(
            "",
            " ",
            "0",
            "1",
            "-1",
            "2",
            "1.5",
            "1e999",
            "NaN",
            "2147483647",
            "2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "true",
            "false",
            "all",
            "logs",
            "links",
            "memory",
            "temporal",
            "provenance",
            "2026-01-01",
            "0000-01-01",
            "9999-12-31T23:59:59Z",
            "+999999999-12-31",
            "-999999999-01-01T00:00:00Z",
            "+1000000000-12-31T23:59:59Z",
            "2026-02-30",
            "\0",
            "\n",
            "\"",
            "'",
            ",",
            "\\",
            "%",
            "(",
            "*",
            "..",
            "/",
            "a/b",
            ":",
            "1:",
            "9:x\n2:",
            "😀",
            "İ",
            "<b>",
            "${x}",
            "event:a:1",
            "event:storefront-default:99999999999999999999",
            "eventloom://storefront-default/events/0#00",
            "eventloom://x/events/99999999999999999999#zz",
            "storefront-default",
            "webvtt",
            "duckdb",
            "sample-memories",
            "x".repeat(600),
            "a ".repeat(200));

    private final Random random = new Random(Long.getLong("seed", 1));

    @Test
    void noRequestFailsTheServer() throws IOException {
        List<String> faults = new ArrayList<>();
        Map<String, String> cursors = new HashMap<>();
        for (String address : addresses) {
            HttpResponse<String> answer = demo.get("/api" + with(address, "limit", "1"));
            assertThat(answer.statusCode()).as(address).isEqualTo(200);
            Matcher cursor = Pattern.compile("\"next_cursor\":\"([^\"]+)").matcher(answer.body());
            if (cursor.find()) {
                cursors.put(address, cursor.group(1));
            }
        }
        for (int i = 0; i < Integer.getInteger("fuzz", 1500); i++) {
            String address = any(addresses);
            String request = address;
            for (int count = random.nextInt(6); count >= 0; count--) {
                request = with(request, any(NAMES), any(VALUES));
            }
            if (cursors.containsKey(address) && random.nextBoolean()) {
                request = with(address, "cursor", damaged(cursors.get(address)));
            }
            HttpResponse<String> answer = demo.get((random.nextBoolean() ? "/api" : "") + request);
            if (answer.statusCode() >= 500 || answer.body().contains("failed with ")) {
                faults.add(answer.statusCode() + " " + answer.uri());
            }
        }

        assertThat(cursors).isNotEmpty();
        assertThat(faults).isEmpty();
        assertThat(demo.errors()).isEmpty();
    }

    /** One of its parts is replaced, so that it gets past the decoding. */
    private String damaged(String cursor) {
        if (cursor.matches("\\d+")) {
            return any(VALUES);
        }
        String[] parts = new String(Base64.getUrlDecoder().decode(cursor), UTF_8).split(" ", -1);
        parts[random.nextInt(parts.length)] = any(VALUES);
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(String.join(" ", parts).getBytes(UTF_8));
    }

    private static String with(String address, String name, String value) {
        String rest = address.replaceFirst("(?<=[?&])" + name + "=[^&]*", "");
        return rest + (rest.contains("?") ? "&" : "?") + name + "=" + URLEncoder.encode(value, UTF_8);
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
