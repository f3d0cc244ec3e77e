package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every page of the demo under axe-core and by keyboard. */
class AccessibilityIT extends ServesTheDemo {

    private static final String SERIOUS = """
            async () => (await axe.run({ resultTypes: ["violations"] })).violations
              .filter(violation => ["serious", "critical"].includes(violation.impact))
              .map(violation => `${violation.id}: ${violation.nodes[0].html.slice(0, 150)} `
                + violation.nodes[0].failureSummary.replaceAll(/\\s+/g, " "))""";

    private static final String WATCH_FOCUS = """
            () => {
              window.unmarked = new Set();
              addEventListener("keyup", () => {
                const stop = document.activeElement;
                const marked = [stop, stop.parentElement, ...stop.children].map(part => getComputedStyle(part))
                  .some(style => style.outlineStyle !== "none");
                const seen = stop.getBoundingClientRect().width > 0;
                if (stop !== document.body && !(marked && seen)) unmarked.add(stop.outerHTML.slice(0, 120));
              });
            }""";

    @ParameterizedTest
    @CsvSource({"LIGHT, 1440", "DARK, 390"})
    void noPageHasASeriousViolationOrScrollsSideways(ColorScheme theme, int width) throws IOException {
        String axe;
        try (InputStream script = getClass().getResourceAsStream("/axe.min.js")) {
            axe = new String(script.readAllBytes(), UTF_8);
        }
        List<String> faults = new ArrayList<>();
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage(
                    new Browser.NewPageOptions().setColorScheme(theme).setViewportSize(width, 900));
            page.addInitScript(axe);
            for (String address : pages()) {
                page.navigate(demo.url + address);
                ((List<?>) page.evaluate(SERIOUS)).forEach(violation -> faults.add(address + " " + violation));
                if ((int) page.evaluate("document.documentElement.scrollWidth") > width) {
                    faults.add(address + " is too wide");
                }
            }
            assertThat(chromium.complaints).isEmpty();
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void everyStopOfTheTabKeyIsSeenAndMarked() {
        List<String> faults = new ArrayList<>();
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            for (String address : pages()) {
                page.navigate(demo.url + address);
                page.evaluate(WATCH_FOCUS);
                // Long lists repeat themselves, so each page is walked from both ends.
                for (String key : List.of("Tab", "Shift+Tab")) {
                    page.evaluate("document.activeElement.blur(); document.querySelector('main').tabIndex = -1");
                    page.focus(key.equals("Tab") ? "main" : ".skip");
                    IntStream.range(0, 25).forEach(i -> page.keyboard().press(key));
                }
                ((List<?>) page.evaluate("[...unmarked]")).forEach(stop -> faults.add(address + " " + stop));
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void aFailedNodeIsReachedFromHomeByKeyboardAlone() {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.newPage();
            page.navigate(demo.url);

            for (String target : List.of(
                    ".sidebar a[href$=sessions]",
                    "main tr:has(.tone-warn) a[href*='sessions/']",
                    ".sidebar a[href*='/dag']",
                    "main a.node-failed")) {
                page.waitForSelector("#connection:text-is('Live')");
                String before = page.url();
                for (int presses = 0;
                        !(boolean) page.evaluate("target => document.activeElement.matches(target)", target);
                        presses++) {
                    assertThat(presses).as(target).isLessThan(120);
                    page.keyboard().press("Tab");
                }
                page.keyboard().press("Enter");
                page.waitForURL(url -> !url.equals(before));
            }

            page.waitForSelector("a.node-failed[aria-current]");
            assertThat(page.url()).contains("node=");
        }
    }

    private static List<String> pages() {
        return addresses.stream()
                .filter(address -> demo.page(address).contains("id=\"live-page\""))
                .toList();
    }
}
