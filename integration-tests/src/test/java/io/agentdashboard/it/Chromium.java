package io.agentdashboard.it;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The Chromium on this machine. Without one, a test fails in CI and is skipped elsewhere. */
final class Chromium implements AutoCloseable {

    /** Script errors and console errors, among them violations of the Content-Security-Policy. */
    final List<String> complaints = new CopyOnWriteArrayList<>();

    private final Playwright playwright;
    private final Browser browser;

    Chromium() {
        Path executable = Tools.require(find(), "Chromium is not on PATH, and CHROMIUM is not set");
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable));
    }

    Page newPage() {
        return newPage(new Browser.NewPageOptions());
    }

    Page newPage(Browser.NewPageOptions options) {
        Page page = browser.newPage(options);
        page.onPageError(complaints::add);
        page.onDialog(dialog -> {
            complaints.add("A script opened a dialog");
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            // A status such as 404, and htmx's note of a broken stream, are for each test to judge.
            if (message.type().equals("error")
                    && !message.text().startsWith("Failed to load resource")
                    && !message.text().equals("[object Event]")) {
                complaints.add(message.text());
            }
        });
        return page;
    }

    /** Returns as soon as a live update has put the text into the element. */
    static Object awaitUpdate(Page page, String selector, String text) {
        return page.evaluate("""
                ([selector, text]) => new Promise(done => {
                  const check = () => document.querySelector(selector).textContent.includes(text) && done();
                  document.addEventListener('dashboard:updated', check);
                  check();
                })""", List.of(selector, text));
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Optional<Path> find() {
        return Stream.concat(
                        Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of),
                        Stream.of("chromium", "chromium-browser", "google-chrome")
                                .flatMap(Tools::onPath))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
