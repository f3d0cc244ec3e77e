package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import io.agentdashboard.api.testing.internal.Story;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Markup in every text field of every store, and every kind of page in Chromium. */
class MarkupIT {

    /** It leaves an attribute of either quote, a title, a text area and a script, and would make an element. */
    private static final String MARKUP =
            "\"'></title></textarea></script><img src=x data-injected onerror=alert(1)>${7*7}";

    /** Marked, these would send every row down the path for unknown words. So a copy of each store leaves them. */
    private static final Pattern KEYWORD = Pattern.compile("[A-Za-z_.]*|\\d{4}-\\d\\d-.*|[0-9a-f-]{32,}|[a-z]-\\d+");

    @TempDir
    Path home;

    @Test
    void storedTextStaysText() throws Exception {
        try (EveryStore stores = new EveryStore(home);
                Chromium chromium = new Chromium()) {
            List<String> more = new ArrayList<>();
            for (String sample : List.of("classic", "ledger")) {
                Path prose = Folders.sample(sample, home.resolve("prose"));
                Cells.rewrite(prose, (column, text) -> markCell(text, false));
                more.add("--duckdb=" + prose);
            }
            Path all = Folders.sample("killed", home.resolve("all"));
            Cells.rewrite(all, (column, text) -> markCell(text, true));
            Files.copy(all, stores.database, StandardCopyOption.REPLACE_EXISTING);
            markLogs(stores);
            markServices(stores);

            try (Launched dashboard = new Launched(home, stores.command(home, more.toArray(String[]::new)))) {
                Tools.soon().until(() -> !dashboard.page("/api/status").contains("\"loading\""));
                Page page = chromium.newPage();
                page.addInitScript("new MutationObserver(() => document.querySelector('[data-injected]')"
                        + " && console.error('Markup on ' + location)).observe(document, {childList: true,"
                        + " subtree: true})");
                Crawler crawler = new Crawler(page, dashboard.url);
                crawler.crawl(
                        "/search?query=onerror",
                        "/find?q=onerror",
                        "/checkout?query=onerror&session_id=main",
                        "/sessions/odd");

                assertThat(crawler.faults).isEmpty();
                assertThat(chromium.complaints).isEmpty();
                assertThat(crawler.bodies)
                        .filteredOn(body -> body.startsWith("<!"))
                        .isNotEmpty()
                        .allSatisfy(html -> assertThat(Jsoup.parse(html).select("[data-injected]"))
                                .isEmpty());
                assertThat(List.of(
                                "/sessions?source=duckdb",
                                "/sessions?source=duckdb-2",
                                "/sessions?source=duckdb-3",
                                "/events",
                                "/graph?session_id=main",
                                "/memories?source=qdrant",
                                "/memories?source=signet",
                                "/contacts",
                                "/decisions",
                                "/services/signet"))
                        .allSatisfy(path ->
                                assertThat(dashboard.text(path)).as(path).contains("<img src=x"));
                assertThat(dashboard.errors()).doesNotContain("\tat ");
            }
        }
    }

    private static void markLogs(EveryStore stores) throws IOException {
        for (String name : List.of("main", "odd", "<img src=x data-injected>")) {
            boolean all = !name.equals("main");
            List<String> lines = Story.log("main").lines().stream()
                    .map(line -> markCell(line, all))
                    .toList();
            Files.write(stores.log.resolveSibling(name + ".jsonl"), lines);
        }
    }

    private static void markServices(EveryStore stores) throws IOException {
        for (String thing : List.of("(x:Entity)", "(x:Source)", "(x:Event)", "()-[x:RELATES]->()")) {
            for (String key : List.of(
                    "name", "summary", "entity_type", "path", "source_path", "type", "relation_type", "thread")) {
                stores.neo4j.run(
                        "MATCH %s WHERE x.%s IS NOT NULL SET x.%2$s = x.%2$s + $markup".formatted(thing, key),
                        Map.of("markup", MARKUP));
            }
        }
        for (String collection : List.of("learnings", "episodes", "memory_links", "audit_log")) {
            String points = "/collections/" + collection + "/points";
            JsonNode found = stores.qdrant.send("POST", points + "/scroll", Map.of("limit", 1000, "with_vector", true));
            for (JsonNode point : found.get("points")) {
                ((ObjectNode) point).set("payload", mark(point.get("payload"), collection.equals("episodes")));
            }
            stores.qdrant.send("PUT", points + "?wait=true", Map.of("points", found.get("points")));
        }
        stores.postgrest.sql("""
                update contacts set name = name || m, organization = m, role = m, email = m || '@' || m, notes = m,
                  tags = array[m] from (select $m$%s$m$ as m) markup""".formatted(MARKUP));
        stores.signet
                .samples
                .answers()
                .replaceAll((path, answer) -> SignetSamples.Canned.of(200, markCell(answer.body(), false)));
    }

    private static String markCell(String text, boolean keywordsToo) {
        try {
            if (text.startsWith("{") || text.startsWith("[")) {
                return mark(Launched.JSON.readTree(text), keywordsToo).toString();
            }
        } catch (JsonProcessingException prose) {
            return text + MARKUP;
        }
        return !keywordsToo && KEYWORD.matcher(text).matches() ? text : text + MARKUP;
    }

    /** Every object gains a key of markup too. */
    private static JsonNode mark(JsonNode json, boolean keywordsToo) {
        if (json instanceof ObjectNode object) {
            object.properties().forEach(member -> member.setValue(mark(member.getValue(), keywordsToo)));
            return object.put(MARKUP, MARKUP);
        }
        if (json instanceof ArrayNode array) {
            IntStream.range(0, array.size()).forEach(i -> array.set(i, mark(array.get(i), keywordsToo)));
        }
        return json.isTextual() ? JsonNodeFactory.instance.textNode(markCell(json.asText(), keywordsToo)) : json;
    }
}
