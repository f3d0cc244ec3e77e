package io.agentdashboard.it;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Follows every link from a mount in Chromium, visiting two of each kind of URL, and notes all that goes wrong. */
final class Crawler {

    private static final int VISITS_PER_KIND = 2;

    final List<String> faults = new CopyOnWriteArrayList<>();

    /** How often each kind of URL was met. A kind is a path with its session id blanked, and the query's names. */
    final Map<String, Integer> kinds = new TreeMap<>();

    /** Every page and every answer that was fetched. */
    final List<String> bodies = new ArrayList<>();

    private final Page page;
    private final String mount;

    Crawler(Page page, String mount) {
        this.page = page;
        this.mount = mount;
        page.onRequest(request -> requireInside(request.url()));
        page.onResponse(response -> {
            if (response.status() >= 400) {
                faults.add(response.status() + " " + response.url());
            }
        });
    }

    /** Also from these paths, which no link leads to. */
    void crawl(String... more) {
        Deque<String> queue = new ArrayDeque<>(List.of(mount));
        Stream.of(more).forEach(path -> queue.add(mount + path));
        Set<String> seen = new HashSet<>();
        while (!queue.isEmpty()) {
            for (String link : visit(queue.remove())) {
                if (requireInside(link) && seen.add(link) && isNew(link)) {
                    queue.add(link);
                }
            }
        }
    }

    @SuppressWarnings("unchecked")
    private List<String> visit(String url) {
        if (url.startsWith(mount + "/api") || url.matches(".*/(metrics|report)(\\?.*)?")) {
            APIResponse response = page.request().get(url);
            bodies.add(response.text());
            int status = response.status();
            if (status != 200) {
                faults.add(status + " " + url);
            }
            return List.of();
        }
        bodies.add(page.navigate(url).text());
        page.waitForSelector("#connection:text-is('Live')");
        return (List<String>) page.evaluate("[...document.querySelectorAll('a[href], form:not([method=post])')]"
                + ".map(e => new URL(e.getAttribute('href') ?? e.action, document.baseURI).href.split('#')[0])");
    }

    private boolean requireInside(String url) {
        boolean inside = url.equals(mount) || url.startsWith(mount + "/");
        if (!inside) {
            faults.add("Outside the mount: " + url);
        }
        return inside;
    }

    private boolean isNew(String url) {
        boolean rare = false;
        for (String kind : kindsOf(url)) {
            rare |= kinds.merge(kind, 1, Integer::sum) <= VISITS_PER_KIND;
        }
        return rare;
    }

    /**
     * The graph's parameters combine in thousands of ways, so each view and each parameter is a kind; so is each
     * section and item of a service.
     */
    private List<String> kindsOf(String url) {
        String[] parts = url.substring(mount.length()).split("[?&]");
        return parts.length > 1 && parts[0].matches("(/api)?/(graph|services/.*)")
                ? Arrays.stream(parts)
                        .skip(1)
                        .map(pair -> kind(mount + parts[0]) + "?"
                                + pair.replaceFirst("^(?!view=|layout=|section=|item=)(\\w+)=.*", "$1"))
                        .toList()
                : List.of(kind(url));
    }

    private String kind(String url) {
        return url.substring(mount.length())
                .replaceFirst("/sessions/[^/?]+", "/sessions/{id}")
                .replaceFirst("/memories/[^?]+", "/memories/{id}/{id}")
                .replaceFirst("/(contacts|services)/[^/?]+", "/$1/{id}")
                .replaceAll("/\\d+(?=[/?]|$)", "/{id}")
                .replaceAll("=[^&]*", "");
    }
}
