package io.agentdashboard.it;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

class BrowserIT {

    @TempDir
    static Path home;

    private static Chromium chromium;
    private static AgentProcess agent;
    private static Launched dashboard;

    private String session;
    private Page page;

    @BeforeAll
    static void start() throws IOException {
        chromium = new Chromium();
        agent = new AgentProcess(home.resolve("perspt.db"));
        dashboard = new Launched(home, "--duckdb", "perspt.db");
        PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
    }

    @AfterAll
    static void stop() throws IOException {
        if (chromium != null) {
            chromium.close();
            dashboard.close();
            agent.close();
        }
    }

    @BeforeEach
    void startSession(TestInfo test) throws IOException {
        session = test.getTestMethod().orElseThrow().getName();
        agent.startSession(session, "Task").measure(session, "first", 9).complete(session, "first", "The first goal");
        await().untilAsserted(() -> dashboard.page("/sessions/" + session + "/dag?node=first"));
        page = chromium.newPage();
    }

    @AfterEach
    void noScriptFailed() {
        page.close();
        Assertions.assertThat(chromium.complaints).isEmpty();
    }

    @Test
    void aCommitReachesThePageWithoutAReloadOrLosingSelectedText() throws IOException {
        open("");
        page.evaluate("getSelection().selectAllChildren(document.querySelector('.feed-text'))");
        Object selected = page.evaluate("getSelection().toString()");

        agent.complete(session, "second", "Goal");

        assertThat(page.locator(".figure:has-text('Completed') .figure-value")).hasText("2");
        assertThat(page.locator(".feed li").first()).containsText("second");
        Assertions.assertThat(page.evaluate("getSelection().toString()"))
                .isEqualTo(selected)
                .asString()
                .contains("first");
        assertNotReloaded();
    }

    @Test
    void anOpenNodeDetailItsFocusAndTheZoomSurviveACommit() throws IOException {
        agent.run("INSERT INTO verification_results (session_id, node_id, result_json) VALUES ('" + session
                + "', 'first', '{\"stage_outcomes\":[{\"stage\":\"build\",\"passed\":false,"
                + "\"output\":\"2 errors\"}]}')");
        open("/dag");
        page.click("[data-node=first]");
        assertThat(page).hasURL(Pattern.compile("/dag\\?node=first$"));
        page.click("[data-zoom=in]");
        page.click(".check summary");
        BoundingBox before = page.locator("[data-node=first]").boundingBox();

        agent.measure(session, "first", 4).complete(session, "second", "Goal");

        assertThat(page.locator("[data-node=second]")).isAttached();
        assertThat(page.locator(".node-detail")).containsText("9 → 4");
        assertThat(page.locator(".check pre")).isVisible();
        assertThat(page.locator(".check summary")).isFocused();
        Assertions.assertThat(page.locator("[data-node=first]").boundingBox().width)
                .isCloseTo(before.width, within(0.1))
                .isGreaterThan(250);
        assertNotReloaded();

        page.goBack();
        assertThat(page.locator(".node-detail")).hasCount(0);
    }

    @Test
    void draggingPansWithoutSelectingAndFitUndoesIt() {
        open("/dag");
        BoundingBox start = page.locator("[data-node=first]").boundingBox();
        page.mouse().move(start.x + 20, start.y + 20);
        page.mouse().down();
        page.mouse().move(start.x + 120, start.y + 20);
        page.mouse().up();
        Assertions.assertThat(page.locator("[data-node=first]").boundingBox().x).isCloseTo(start.x + 100, within(1.0));
        Assertions.assertThat(page.url()).endsWith("/dag");
        page.click("[data-zoom=fit]");
        Assertions.assertThat(page.locator("[data-node=first]").boundingBox().x).isCloseTo(start.x, within(1.0));
    }

    @Test
    void aGoalWithAScriptStaysTextWhenStreamedAndWhenLoaded() throws IOException {
        String goal = "<script>alert(1)</script><img src=x onerror=alert(2)>";
        open("/dag");
        agent.complete(session, "risky", goal);
        assertThat(page.locator("[data-node=risky]")).containsText(goal);
        open("/dag?node=risky");
        assertThat(page.locator(".node-detail")).containsText(goal);
        assertThat(page.locator("main script, main img")).hasCount(0);
    }

    @Test
    void theEnergyChartAndVerdictFollowTheReadings() throws IOException {
        open("/energy");
        agent.measure(session, "first", 4);
        assertThat(page.locator("#verdict")).hasText("Converging");
        agent.measure(session, "first", 9);
        assertThat(page.locator("#verdict")).hasText("Oscillating");
        assertThat(page.locator(".plot .series")).hasCount(6);
        assertThat(page.locator(".plot .series-0 circle")).hasCount(3);
    }

    @Test
    void typedTextSurvivesANewSession() throws IOException {
        page.navigate(dashboard.url + "/sessions");
        page.fill("main [name=q]", "half a wor");
        agent.startSession("newcomer", "A brand new task");
        assertThat(page.locator("tbody tr").first()).containsText("A brand new task");
        assertThat(page.locator("main [name=q]")).hasValue("half a wor");
        assertThat(page.locator("main [name=q]")).isFocused();
    }

    @Test
    void aPageForASessionThatDoesNotExistYetFillsIn() throws IOException {
        open("-later/dag");
        agent.startSession(session + "-later", "Task").complete(session + "-later", "a", "Goal");
        assertThat(page.locator("[data-node=a]")).isVisible();
        agent.complete(session + "-later", "b", "Goal");
        assertThat(page.locator("[data-node=b]")).isVisible();
    }

    @Test
    void aHiddenTabClosesItsStreamAndCatchesUp() throws IOException {
        page.addInitScript("window.streams = []; window.EventSource = class extends EventSource { constructor(...a)"
                + " { super(...a); streams.push(this); } }");
        open("/dag");
        setHidden(true);
        Assertions.assertThat(page.evaluate("streams.length > 0 && streams.every(s => s.readyState === 2)"))
                .isEqualTo(true);
        agent.complete(session, "second", "Goal");
        setHidden(false);
        assertThat(page.locator("[data-node=second]")).isAttached();
    }

    @Test
    void thePageGoesOfflineAndCatchesUpWhenTheServerReturns() throws IOException {
        open("/dag");
        dashboard.close();
        assertThat(page.locator("#connection")).hasText("Offline");
        agent.complete(session, "second", "Goal");
        dashboard = new Launched(
                home,
                "--duckdb",
                "perspt.db",
                "--port",
                "" + URI.create(dashboard.url).getPort());
        assertThat(page.locator("[data-node=second]")).isAttached();
        assertThat(page.locator("#connection")).hasText("Live");
        assertNotReloaded();
    }

    @Test
    void theThemeFollowsTheSystemUntilToggled() {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        open("");
        assertThat(page.locator(".sidebar")).hasCSS("background-color", "rgb(22, 25, 32)");
        page.click("#theme");
        page.reload();
        assertThat(page.locator(".sidebar")).hasCSS("background-color", "rgb(255, 255, 255)");
    }

    @Test
    void pagesFitAPhoneAndTimesAreInItsZone() {
        page = chromium.newPage(
                new Browser.NewPageOptions().setViewportSize(390, 800).setTimezoneId("Asia/Tokyo"));
        for (String tab : List.of("/dag?node=first", "/energy", "/../../sessions", "/../..", "")) {
            open(tab);
            Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as(tab)
                    .isEqualTo(390);
        }
        Instant start = Instant.parse(page.locator(".task time").first().getAttribute("datetime"));
        assertThat(page.locator(".task time").first())
                .containsText(DateTimeFormatter.ofPattern("HH:mm:ss").format(start.atZone(ZoneId.of("Asia/Tokyo"))));
    }

    @Test
    void pagesCanBeReadWithoutJavaScript() {
        page = chromium.newPage(new Browser.NewPageOptions().setJavaScriptEnabled(false));
        page.navigate(dashboard.url + "/sessions/" + session + "/dag");
        page.click("[data-node=first]");
        assertThat(page.locator(".node-detail")).containsText("The first goal");
    }

    private void open(String tab) {
        page.navigate(dashboard.url + "/sessions/" + session + tab);
        assertThat(page.locator("#connection")).hasText("Live");
        page.evaluate("window.sameDocument = true");
    }

    private void assertNotReloaded() {
        Assertions.assertThat(page.evaluate("window.sameDocument")).isEqualTo(true);
    }

    /** A headless browser never hides a tab, so the page is told that it has. */
    private void setHidden(boolean hidden) {
        page.evaluate(
                "hidden => { Object.defineProperty(document, 'hidden', {value: hidden, configurable:"
                        + " true}); document.dispatchEvent(new Event('visibilitychange')); }",
                hidden);
    }
}
