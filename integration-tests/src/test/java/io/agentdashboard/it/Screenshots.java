package io.agentdashboard.it;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import io.agentdashboard.api.internal.PrivateFolder;
import java.nio.file.Path;
import java.util.Map;

/** Takes the manual's pictures from the demo. Started by {@code docs/take-screenshots}. */
final class Screenshots {

    private Screenshots() {}

    public static void main(String[] arguments) throws Exception {
        try (PrivateFolder home = PrivateFolder.create(Path.of(System.getProperty("java.io.tmpdir")), "screenshots")) {
            take(home.path());
        }
    }

    private static void take(Path home) throws Exception {
        try (Launched demo = new Launched(home, "demo");
                Chromium chromium = new Chromium()) {
            Tools.soon()
                    .until(() -> demo.json("/graph/summary").at("/graph/nodes").asInt() > 0);
            String run = demo.json("/sessions?status=partial")
                    .at("/sessions/0/session_id")
                    .asText();
            Page page = chromium.newPage(new Browser.NewPageOptions().setViewportSize(1600, 860));
            Map.of("dag", "/sessions/" + run + "/dag?node=webvtt", "graph", "/graph?view=memory")
                    .forEach((name, address) -> {
                        page.navigate(demo.url + address);
                        page.waitForSelector("#connection:text-is('Live')");
                        // These are paths on the machine that takes the picture.
                        page.locator(".scope").evaluate("scope => scope.style.display = 'none'");
                        page.waitForTimeout(1500);
                        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("docs", name + ".png")));
                    });
        }
    }
}
